"""What all rule sets share, from the IACS Unified Requirements. It applies to every ship."""
