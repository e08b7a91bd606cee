"""`kokoh retrofit`"""
