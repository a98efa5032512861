"""What can be said about investments and annuities."""
