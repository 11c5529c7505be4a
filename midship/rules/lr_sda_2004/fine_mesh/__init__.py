"""Fine mesh models (SDA 2.20 to 2.23)."""
