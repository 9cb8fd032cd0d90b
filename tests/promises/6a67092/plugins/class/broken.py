raise ImportError("this file does not load")
