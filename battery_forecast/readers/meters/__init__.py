"""From a file's series to a home's draw, feed-in and generation in kWh."""
