"""What can be said about a PV home and its battery."""
