"""Reading, resampling, endpoints and take quality."""
