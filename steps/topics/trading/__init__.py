"""What can be said about trading on the exchange."""
