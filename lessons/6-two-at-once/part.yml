title: Two at once
