<html><head><title>x</title></head><body>${none.name}</body></html>
