"""What can be said about the tariff modes."""
