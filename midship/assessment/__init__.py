"""Takes a ship through meshing, loads, solving and checks to a verdict."""
