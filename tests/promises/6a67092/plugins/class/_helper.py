raise ImportError("a file with such a name is no plug-in")
