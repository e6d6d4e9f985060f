# spellings.tsv as the rows of an array of struct spelling.
{ printf "{0x%s, %s, %s},\n", field("code"), quoted(field("roff")), quoted(field("accent")) }
