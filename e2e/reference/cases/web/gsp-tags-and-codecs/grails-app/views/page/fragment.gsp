<meta name="layout" content="inner"/><title>Fragment</title>
only a fragment
