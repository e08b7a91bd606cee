"""Work that takes too long to wait for, done beside the requests."""
