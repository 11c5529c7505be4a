"""The midship section: strakes joined into a graph, its cells, and the lines that the mesh follows."""
