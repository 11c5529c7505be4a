"""Users' transfer functions and scatter diagrams."""
