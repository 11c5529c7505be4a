"""Lloyd's Register's ShipRight SDA procedure for the primary structure of bulk carriers, May 2004."""
