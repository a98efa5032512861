"""What can be said about a grid and its storage."""
