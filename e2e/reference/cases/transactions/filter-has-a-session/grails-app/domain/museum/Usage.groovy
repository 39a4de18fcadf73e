package museum

class Usage {
    String method
}
