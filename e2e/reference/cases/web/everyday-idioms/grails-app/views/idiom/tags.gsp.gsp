${shop.total(values: [1, 2]) + 1} <shop:repeat times="2" var="i">${i},</shop:repeat>
<shop:panel title="A & B"><b>${'<'}</b></shop:panel> <shop:menu/>
