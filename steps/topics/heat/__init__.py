"""What can be said about a heat plant."""
