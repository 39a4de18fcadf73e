title: The session
