"""The tariff comparison as a document."""
