package wiki

class Edit {
    String author
}
