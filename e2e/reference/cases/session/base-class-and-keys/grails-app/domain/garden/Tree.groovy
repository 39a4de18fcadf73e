package garden

class Tree extends Plant {
    Boolean evergreen
}
