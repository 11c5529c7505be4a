"""What sizing may change, and the form in which a part says how its checks depend on that."""
