"""Spectral fatigue of longitudinals in the seas of IACS Rec. 34, on a rule set's own details."""
