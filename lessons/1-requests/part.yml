title: Requests
