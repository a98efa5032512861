"""What the workers do. Each job returns plain data for a page, and none knows the web stack."""
