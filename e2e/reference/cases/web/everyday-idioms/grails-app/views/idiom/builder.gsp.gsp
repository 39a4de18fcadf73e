<shop:list items="${['a', '<']}"/>
