"""The drawings, as inline SVG, which prints sharp and costs little time."""
