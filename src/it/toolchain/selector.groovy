return new File(jdk25, 'bin').directory
