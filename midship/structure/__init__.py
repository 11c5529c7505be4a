"""The three-dimensional structure of half + one + half hold, and its mesh. Lengths are in m, scantlings in mm."""
