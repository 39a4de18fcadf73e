package depot

import grails.gorm.transactions.Transactional

@Transactional
class ParcelService {
    void ship(Long id) {
        Parcel parcel = Parcel.get(id)
        parcel.ship()
        parcel.save()
    }

    List<Long> weigh(List<Integer> weights) {
        List<Long> tooHeavy = []
        Parcel.list(sort: 'id').eachWithIndex { Parcel parcel, int index ->
            parcel.grams = weights[index]
            if (!parcel.validate()) {
                tooHeavy << parcel.id
            }
        }
        tooHeavy
    }
}
