<html><head><title>Framed</title></head><body>by the static property</body></html>
