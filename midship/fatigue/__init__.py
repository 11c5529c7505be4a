"""S-N curves, hot spot read-out and spectral analysis, with no rule's constants."""
