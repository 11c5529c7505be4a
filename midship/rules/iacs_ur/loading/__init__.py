"""The loading conditions, and the hull girder loads that the permissible ones give."""
