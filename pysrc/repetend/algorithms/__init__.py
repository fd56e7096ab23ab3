"""What students read: plain generators on plain data."""
