"""Battery storage studies with units."""
