"""The text of word processors' files, spreadsheets and PDFs."""
