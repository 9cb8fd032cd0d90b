def search(pattern, text):
    return []
