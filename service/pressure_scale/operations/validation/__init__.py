"""Published cases, run again through the whole product."""
