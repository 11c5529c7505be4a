"""Spectral analysis: transfer functions, the wave climate, long-term response and damage."""
