"""Turns a folder of result files into one page, with its figures and tables as files too."""
