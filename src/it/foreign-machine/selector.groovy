// In the C locale no JVM can name such a folder.
return java.nio.charset.Charset.forName(System.getProperty('sun.jnu.encoding')).newEncoder().canEncode('\u015eu \u00e7al\u0131\u015fma \u00e9')
