package garden

class Size {
    Integer height
    Integer spread
}
