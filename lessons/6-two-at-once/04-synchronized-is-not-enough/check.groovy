checkEveryOrder('The one place goes to one student, in every order') {
    int enrolled = rows('enrolment').size()
    assert enrolled == 1 : "The table has $enrolled enrolments"
}

checkEveryOrder('The other is told that the course is full') {
    def answers = [request('Ann enrols'), request('Bob enrols')]*.body
    assert answers.count('The course is full.') == 1 : 'The two students do not get one yes and one no'
}
