package demo

class Dog extends Pet {

    static mapping = {
        discriminator 'dog'
    }
}
