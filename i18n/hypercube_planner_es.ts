<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>HypercubePlanner</name>
  <message>
   <location filename="../engine/_checks.py" />
   <source>a number of 0 or more</source>
   <translation>un número de 0 o más</translation>
  </message>
  <message>
   <location filename="../engine/_checks.py" />
   <source>a number above 0</source>
   <translation>un número mayor que 0</translation>
  </message>
  <message>
   <location filename="../engine/_checks.py" />
   <source>{rule} and at most {most:g}</source>
   <translation>{rule} y como máximo {most:g}</translation>
  </message>
  <message>
   <location filename="../engine/_checks.py" />
   <source>{name} is {value!r}, but must be {rule}.</source>
   <translation>{name} es {value!r}, pero debe ser {rule}.</translation>
  </message>
  <message>
   <location filename="../engine/_checks.py" />
   <source>{name} is {value!r}, but must be one of: {names}.</source>
   <translation>{name} es {value!r}, pero debe ser uno de: {names}.</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>"{name}" is too large: it has {count:,.0f} {things} or more, and the limit is {most:,}. {way_out}</source>
   <translation>"{name}" es demasiado grande: tiene {count:,.0f} {things} o más, y el límite es {most:,}. {way_out}</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>atoms</source>
   <translation>átomos</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Merge them with "Build neighbourhoods".</source>
   <translation>Fusiónelos con "Crear barrios".</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>units</source>
   <translation>unidades</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Check that it is the layer of stations, or plan a smaller area.</source>
   <translation>Compruebe que es la capa de bases, o planifique una zona menor.</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>road links</source>
   <translation>tramos de vía</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Clip the roads to the area.</source>
   <translation>Recorte las vías a la zona.</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>rows</source>
   <translation>filas</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Use a shorter time, or a smaller area.</source>
   <translation>Use un tiempo más corto o una zona menor.</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>trips</source>
   <translation>viajes</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Use fewer or larger areas.</source>
   <translation>Use menos áreas o áreas más grandes.</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>bytes when unpacked</source>
   <translation>bytes sin comprimir</translation>
  </message>
  <message>
   <location filename="../engine/_limits.py" />
   <source>Use a smaller extract.</source>
   <translation>Use un extracto menor.</translation>
  </message>
  <message>
   <location filename="../engine/_machine.py" />
   <source>{what} needs about {needed:,.3g} GB of memory, but {free:,.3g} GB can be used. {way_out}</source>
   <translation>{what} necesita unos {needed:,.3g} GB de memoria, pero se pueden usar {free:,.3g} GB. {way_out}</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 atom</source>
   <translation>1 átomo</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} atoms</source>
   <translation>{count:,} átomos</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 candidate</source>
   <translation>1 candidato</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} candidates</source>
   <translation>{count:,} candidatos</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 district</source>
   <translation>1 distrito</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} districts</source>
   <translation>{count:,} distritos</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 edge</source>
   <translation>1 arista</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} edges</source>
   <translation>{count:,} aristas</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 incident</source>
   <translation>1 incidente</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} incidents</source>
   <translation>{count:,} incidentes</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 island</source>
   <translation>1 isla</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} islands</source>
   <translation>{count:,} islas</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 road</source>
   <translation>1 vía</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} roads</source>
   <translation>{count:,} vías</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 unit</source>
   <translation>1 unidad</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} units</source>
   <translation>{count:,} unidades</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>1 way</source>
   <translation>1 trazado</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{count:,} ways</source>
   <translation>{count:,} trazados</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>{others} and {last}</source>
   <translation>{others} y {last}</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>under 0.1%</source>
   <translation>menos del 0,1%</translation>
  </message>
  <message>
   <location filename="../engine/_notes.py" />
   <source>over 99.9%</source>
   <translation>más del 99,9%</translation>
  </message>
  <message>
   <location filename="../engine/geo/_atom_points.py" />
   <source>The point of {atoms} is at the most central of its calls.</source>
   <translation>El punto de {atoms} está en la más central de sus llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_atom_points.py" />
   <source>are not in their own atom</source>
   <translation>no están en su propio átomo</translation>
  </message>
  <message>
   <location filename="../engine/geo/_atom_points.py" />
   <source>Used their middle.</source>
   <translation>Se usó su centro.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_cache.py" />
   <source>The prepared roads could not be kept for next time: {error}</source>
   <translation>No se pudieron guardar las vías preparadas para la próxima vez: {error}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>are empty</source>
   <translation>están vacíos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>They count as 0.</source>
   <translation>Cuentan como 0.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>Layer "{layer}", field "{field}": every value is 0 or empty, so there would be no calls. Choose a field such as population or past calls.</source>
   <translation>Capa "{layer}", campo "{field}": todos los valores son 0 o están vacíos, así que no habría llamadas. Elija un campo como la población o las llamadas pasadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>are not points</source>
   <translation>no son puntos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>Choose a layer with a point a call.</source>
   <translation>Elija una capa con un punto por llamada.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>have no geometry</source>
   <translation>no tienen geometría</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>They are left out.</source>
   <translation>Se omiten.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>outside</source>
   <translation>fuera de</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>over {reach_metres:g} km from</source>
   <translation>a más de {reach_metres:g} km de</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>Every incident in layer "{incidents}" is {where} the atoms of "{atoms}". Check both layers' CRS, and whether latitude and longitude are swapped.</source>
   <translation>Todos los incidentes de la capa "{incidents}" están {where} los átomos de "{atoms}". Revise el SRC de ambas capas y si la latitud y la longitud están intercambiadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>Layer "{incidents}": {total:,} of {all:,} incidents are {where} every atom. They are left out.</source>
   <translation>Capa "{incidents}": {total:,} de {all:,} incidentes están {where} todos los átomos. Se omiten.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_demand.py" />
   <source>Calls are spread over the atoms as {incidents} were.</source>
   <translation>Las llamadas se reparten entre los átomos según {incidents}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_earth.py" />
   <source>Set it under Layer Properties &gt; Source, or with the Assign Projection tool.</source>
   <translation>Defínalo en Propiedades de la capa &gt; Fuente, o con la herramienta Asignar proyección.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_earth.py" />
   <source>Layer "{layer}" has no coordinate reference system (CRS) that places it on the Earth, so its distances are unknown. {set_crs}</source>
   <translation>La capa "{layer}" no tiene un sistema de referencia de coordenadas (SRC) que la sitúe en la Tierra, así que se desconocen sus distancias. {set_crs}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_earth.py" />
   <source>have coordinates, such as {x:.8g}, {y:.8g}, that are impossible in {crs}</source>
   <translation>tienen coordenadas, como {x:.8g}; {y:.8g}, que son imposibles en {crs}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_earth.py" />
   <source>The CRS is probably wrong, or latitude and longitude are swapped. {set_crs}</source>
   <translation>Probablemente el SRC es incorrecto, o la latitud y la longitud están intercambiadas. {set_crs}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_graphml.py" />
   <source>a GraphML file saved by OSMnx</source>
   <translation>un archivo GraphML guardado por OSMnx</translation>
  </message>
  <message>
   <location filename="../engine/geo/_graphml.py" />
   <source>a road network</source>
   <translation>una red vial</translation>
  </message>
  <message>
   <location filename="../engine/geo/_graphml.py" />
   <source>its graph is undirected, so one-way roads are lost</source>
   <translation>su grafo no es dirigido, así que se pierden los sentidos únicos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_graphml.py" />
   <source>"{file}" has no road that can be driven. Choose other roads.</source>
   <translation>"{file}" no tiene ninguna vía transitable. Elija otras vías.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_graphml.py" />
   <source>"{file}": left out {edges} that a vehicle cannot use.</source>
   <translation>"{file}": se omite lo que un vehículo no puede usar ({edges}).</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>The shape</source>
   <translation>La forma</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>The size</source>
   <translation>El tamaño</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>The grid</source>
   <translation>La cuadrícula</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>Choose a boundary, or the small areas to merge. A grid can also cover the calls alone.</source>
   <translation>Elija un límite, o las áreas pequeñas que fusionar. Una cuadrícula también puede cubrir solo las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>boundary</source>
   <translation>límite</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>incidents</source>
   <translation>incidentes</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>water</source>
   <translation>agua</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>Calls that have no position, or are in no atom: {count:,}.</source>
   <translation>Llamadas sin posición o fuera de todo átomo: {count:,}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>Made {atoms}, typically of {km2:.2g} km².</source>
   <translation>Resultado: {atoms}, por lo general de {km2:.2g} km².</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>No call has a position. Check the columns of coordinates.</source>
   <translation>Ninguna llamada tiene posición. Revise las columnas de coordenadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>Layer "{layer}" holds points, but water is polygons.</source>
   <translation>La capa "{layer}" contiene puntos, pero el agua son polígonos.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_grids.py" />
   <source>Layer "{layer}" covers all the land. Choose another layer of water.</source>
   <translation>La capa "{layer}" cubre toda la tierra. Elija otra capa de agua.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Give each feature its own id, or leave the id field unset.</source>
   <translation>Dé a cada entidad su propio id, o deje sin definir el campo de id.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>none</source>
   <translation>ninguno</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Layer "{layer}" has no field "{field}". Its fields are: {listed}. Choose one of them, or add the field.</source>
   <translation>La capa "{layer}" no tiene el campo "{field}". Sus campos son: {listed}. Elija uno de ellos o añada el campo.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>{count:,} of {total:,}</source>
   <translation>{count:,} de {total:,}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Layer "{layer}": {count} features {fault} (first: feature {feature}).</source>
   <translation>Capa "{layer}": {count} entidades {fault} (primera: entidad {feature}).</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>empty</source>
   <translation>vacío</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Layer "{layer}", field "{field}": {count} values {fault} (first: {shown}, feature {feature}).</source>
   <translation>Capa "{layer}", campo "{field}": {count} valores {fault} (primero: {shown}, entidad {feature}).</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Correct them, or choose another field.</source>
   <translation>Corríjalos o elija otro campo.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>are not numbers</source>
   <translation>no son números</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>They count as missing.</source>
   <translation>Cuentan como ausentes.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>are negative</source>
   <translation>son negativos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Correct them to 0 or more.</source>
   <translation>Corríjalos a 0 o más.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>could have a decimal mark or a thousands mark</source>
   <translation>podrían llevar separador decimal o de miles</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Set "Decimal mark".</source>
   <translation>Indique "Separador decimal".</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>As in other fields, "{mark}" is read as the decimal mark. If it is not, set "Decimal mark".</source>
   <translation>Como en otros campos, "{mark}" se lee como separador decimal. Si no lo es, indique "Separador decimal".</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>are not yes or no</source>
   <translation>no son sí ni no</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>Write yes or no, true or false, 1 or 0.</source>
   <translation>Escriba yes o no, true o false, 1 o 0.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>repeat an earlier id</source>
   <translation>repiten un id anterior</translation>
  </message>
  <message>
   <location filename="../engine/geo/_layer.py" />
   <source>"{file}" cannot be read as {kind}: {reason}. Check that it is complete and of that kind, or export it again.</source>
   <translation>"{file}" no se puede leer como {kind}: {reason}. Compruebe que está completo y es de ese tipo, o expórtelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>are not lines</source>
   <translation>no son líneas</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>Choose a layer of road centre lines.</source>
   <translation>Elija una capa de ejes de vías.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>Correct them, or check the unit of the speed field.</source>
   <translation>Corríjalos o revise la unidad del campo de velocidad.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>are over {fastest} km/h</source>
   <translation>superan los {fastest} km/h</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>No speed field is set, so every road is driven at {speed:g} km/h.</source>
   <translation>No hay campo de velocidad, así que todas las vías se recorren a {speed:g} km/h.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>are empty or 0</source>
   <translation>están vacíos o son 0</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>{described} Those roads are driven at {speed:g} km/h.</source>
   <translation>{described} Esas vías se recorren a {speed:g} km/h.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>both ways</source>
   <translation>en ambos sentidos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>only forward along their lines</source>
   <translation>solo en el sentido de sus líneas</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>only backward along their lines</source>
   <translation>solo en sentido contrario al de sus líneas</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>No one-way field is set, so all roads are driven {ways}.</source>
   <translation>No hay campo de sentido único, así que todas las vías se recorren {ways}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>Use one of these sets, whose first value is the direction in which the line is drawn: </source>
   <translation>Use uno de estos conjuntos, cuyo primer valor es el sentido en que se dibujó la línea: </translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>are not directions like the others</source>
   <translation>no son sentidos como los demás</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>could mean true and false, or "from" and "to"</source>
   <translation>podrían significar verdadero y falso, o "from" y "to"</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>Write them as yes and no, or as FT and TF.</source>
   <translation>Escríbalos como yes y no, o como FT y TF.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_lines.py" />
   <source>Layer "{layer}", field "{field}", read as {name}: {one:,} roads are one-way, {both:,} two-way and {closed:,} closed; {count:,} of the values are empty and count as "{default}".</source>
   <translation>Capa "{layer}", campo "{field}", leído como {name}: {one:,} vías son de sentido único, {both:,} de doble sentido y {closed:,} están cerradas; {count:,} valores están vacíos y cuentan como "{default}".</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>are too long for a trip in minutes</source>
   <translation>son demasiado largos para un viaje en minutos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>Convert seconds to minutes, and leave the time empty where there is no route.</source>
   <translation>Convierta los segundos a minutos y deje el tiempo vacío donde no haya ruta.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>are about places that are not in this study</source>
   <translation>se refieren a lugares que no están en este estudio</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>{described} They are not used.</source>
   <translation>{described} No se usan.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>disagree with another row for the same trip</source>
   <translation>discrepan de otra fila del mismo viaje</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>Keep one row for each origin and destination.</source>
   <translation>Deje una sola fila por origen y destino.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_matrix.py" />
   <source>Layer "{layer}", field "{field}": {total:,} of the {all:,} ids of "{places}" never appear (first: "{id}"). Choose the id field that the matrix was made with, or add their rows; leave the time empty for no route.</source>
   <translation>Capa "{layer}", campo "{field}": {total:,} de los {all:,} ids de "{places}" nunca aparecen (primero: "{id}"). Elija el campo de id con el que se hizo la matriz, o añada sus filas; deje el tiempo vacío si no hay ruta.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_network.py" />
   <source>"{name}" has no road that can be driven. Choose other roads.</source>
   <translation>"{name}" no tiene ninguna vía transitable. Elija otras vías.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>The {role} must be a path or a data frame, not {name}.</source>
   <translation>La entrada de {role} debe ser una ruta o un data frame, no {name}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>Layer "{layer}" has no features. Check its filter and its selection, or choose another layer for the {role}.</source>
   <translation>La capa "{layer}" no tiene entidades. Revise su filtro y su selección, o elija otra capa de {role}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>The file for the {role}, "{path}", does not exist. Check the path.</source>
   <translation>El archivo de {role}, "{path}", no existe. Revise la ruta.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>a layer</source>
   <translation>una capa</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>Reading "{file}": {message}</source>
   <translation>Al leer "{file}": {message}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_opening.py" />
   <source>"{file}" holds several layers ({names}). Name one, as in "{file}|layername={first}".</source>
   <translation>"{file}" contiene varias capas ({names}). Indique una, como en "{file}|layername={first}".</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm.py" />
   <source>"{file}": left out {ways} that a vehicle cannot use, such as paths, rivers and closed roads.</source>
   <translation>"{file}": se omite lo que un vehículo no puede usar ({ways}), como senderos, ríos y vías cerradas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm.py" />
   <source>"{file}" has no road that can be driven. Use an extract that holds both the highway ways and their nodes.</source>
   <translation>"{file}" no tiene ninguna vía transitable. Use un extracto que contenga tanto las vías highway como sus nodos.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm.py" />
   <source>"{file}" is clipped: {roads} stop where it lacks their nodes. Trips near its edge may take false detours.</source>
   <translation>"{file}" está recortado: hay {roads} que terminan donde faltan sus nodos. Los viajes cerca del borde pueden dar rodeos falsos.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm.py" />
   <source>OSMnx's settings for one-way roads have been changed, probably by another plugin or script. Restart QGIS and run this first.</source>
   <translation>Se han cambiado los ajustes de OSMnx para vías de sentido único, probablemente por otro complemento o script. Reinicie QGIS y ejecute esto primero.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>it declares XML entities, which OSM files never do</source>
   <translation>declara entidades XML, cosa que los archivos OSM nunca hacen</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>line {line} lacks the attribute {error}</source>
   <translation>a la línea {line} le falta el atributo {error}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>it starts with &lt;{root}&gt;, not &lt;osm&gt;</source>
   <translation>empieza por &lt;{root}&gt;, no por &lt;osm&gt;</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>it is only part of a download, and says "{remark}"</source>
   <translation>es solo parte de una descarga, y dice "{remark}"</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>node {id} has the impossible position {nodes}</source>
   <translation>el nodo {id} tiene la posición imposible {nodes}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_files.py" />
   <source>an OpenStreetMap PBF file</source>
   <translation>un archivo PBF de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../engine/geo/_osm_speeds.py" />
   <source>{count:,} of {total:,} roads have no usable speed limit ({unread:,} have one that cannot be read). Assumed, in km/h: {names}.</source>
   <translation>{count:,} de {total:,} vías no tienen un límite de velocidad utilizable ({unread:,} tienen uno ilegible). Se supone, en km/h: {names}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>Draw them, delete them, or run on selected features only.</source>
   <translation>Dibújelas, elimínelas o use solo las entidades seleccionadas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>are not polygons, as the others are</source>
   <translation>no son polígonos, como las demás</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>are not points or polygons</source>
   <translation>no son puntos ni polígonos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>Use a layer of points or a layer of polygons.</source>
   <translation>Use una capa de puntos o una de polígonos.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>are up to {away:,.0f} km from the middle of "{name}"</source>
   <translation>están hasta a {away:,.0f} km del centro de "{name}"</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>Check each layer's CRS, and whether latitude and longitude are swapped or zero. A study can reach {widest_km:,} km from its middle.</source>
   <translation>Revise el SRC de cada capa y si la latitud y la longitud están intercambiadas o son cero. Un estudio puede llegar a {widest_km:,} km de su centro.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>are several points</source>
   <translation>son varios puntos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>have no area</source>
   <translation>no tienen superficie</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>Redraw or delete them.</source>
   <translation>Vuelva a dibujarlas o elimínelas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>are invalid polygons</source>
   <translation>son polígonos no válidos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_places.py" />
   <source>They were repaired.</source>
   <translation>Se repararon.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>{cut_off} of the road length in "{network}" is cut off from the rest and is not used, so travel times may be wrong. Lines join only where they share a vertex: try the "Split with lines" tool, and check the one-way field.</source>
   <translation>{cut_off} de la longitud vial de "{network}" está aislada del resto y no se usa, así que los tiempos de viaje pueden ser erróneos. Las líneas solo se unen donde comparten un vértice: pruebe la herramienta "Dividir con líneas" y revise el campo de sentido único.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>{cut_off} of the road length is cut off, and is not used.</source>
   <translation>{cut_off} de la longitud vial está aislada y no se usa.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>The roads in "{network}" form {parts} networks that are not all linked both ways. If they should be, look for lines that do not share a vertex.</source>
   <translation>Las vías de "{network}" forman {parts} redes que no están todas unidas en ambos sentidos. Si deberían estarlo, busque líneas que no compartan vértice.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>No feature of layer "{places}" is within {limit_metres:,.0f} m of a usable road in "{network}". Check that the roads cover the area, and each layer's CRS.</source>
   <translation>Ninguna entidad de la capa "{places}" está a menos de {limit_metres:,.0f} m de una vía utilizable de "{network}". Compruebe que las vías cubren la zona, y el SRC de cada capa.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>That way is driven straight at {speed:g} km/h</source>
   <translation>Ese tramo se recorre en línea recta a {speed:g} km/h</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>They get no travel times</source>
   <translation>No reciben tiempos de viaje</translation>
  </message>
  <message>
   <location filename="../engine/geo/_router.py" />
   <source>Layer "{places}": {count:,} of {total:,} features are over {bound:,.0f} m from a usable road (furthest: "{id}", {metres:,.0f} m). {effect}. See the routing problems layer.</source>
   <translation>Capa "{places}": {count:,} de {total:,} entidades están a más de {bound:,.0f} m de una vía utilizable (la más lejana: "{id}", {metres:,.0f} m). {effect}. Vea la capa de problemas de ruta.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>Choose only one source of travel times: an OpenStreetMap file, a download, a road layer or a matrix.</source>
   <translation>Elija una sola fuente de tiempos de viaje: un archivo de OpenStreetMap, una descarga, una capa de vías o una matriz.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The speed unit</source>
   <translation>La unidad de velocidad</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The direction of a road without one</source>
   <translation>El sentido de una vía que no lo tiene</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The speed</source>
   <translation>La velocidad</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The speed to and from the road</source>
   <translation>La velocidad hacia y desde la vía</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The distance from a road to report</source>
   <translation>La distancia a una vía que se notifica</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The greatest distance from a road</source>
   <translation>La distancia máxima a una vía</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>matrix</source>
   <translation>matriz</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>the roads in "{network}"</source>
   <translation>las vías de "{network}"</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>the matrix "{layer}"</source>
   <translation>la matriz "{layer}"</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>right-angle distance at {speed:g} km/h</source>
   <translation>distancia en ángulo recto a {speed:g} km/h</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>No roads were chosen, so travel is {description}.</source>
   <translation>No se eligieron vías, así que el viaje es por {description}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The matrix has no travel times for {what}. {way_out}, or use roads.</source>
   <translation>La matriz no tiene tiempos de viaje para {what}. {way_out}, o use vías.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>A matrix of {total:,} by {columns:,} trips</source>
   <translation>Una matriz de {total:,} por {columns:,} viajes</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>The OpenStreetMap file "{path}" does not exist. Check the path.</source>
   <translation>El archivo de OpenStreetMap "{path}" no existe. Revise la ruta.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>"{file}" is not a kind of OpenStreetMap file that can be read ({names}). Unpack it, or load it and choose it as the road layer.</source>
   <translation>"{file}" no es un tipo de archivo de OpenStreetMap que se pueda leer ({names}). Descomprímalo, o cárguelo y elíjalo como capa de vías.</translation>
  </message>
  <message>
   <location filename="../engine/geo/_travel.py" />
   <source>roads</source>
   <translation>vías</translation>
  </message>
  <message>
   <location filename="../engine/geo/_trips.py" />
   <source>them</source>
   <translation>todos</translation>
  </message>
  <message>
   <location filename="../engine/geo/_trips.py" />
   <source>the first {most_pairs_drawn:,}</source>
   <translation>los primeros {most_pairs_drawn:,}</translation>
  </message>
  <message>
   <location filename="../engine/geo/_trips.py" />
   <source>{total:,} of {size:,} trips from "{origins}" to "{destinations}" have no route (first: "{id}" to "{other_id}"), and so no travel time. The routing problems layer shows {drawn}.</source>
   <translation>{total:,} de {size:,} viajes de "{origins}" a "{destinations}" no tienen ruta (primero: de "{id}" a "{other_id}") ni, por tanto, tiempo de viaje. La capa de problemas de ruta muestra {drawn}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_coordinates.py" />
   <source>If the table's coordinates are swapped, turn on "Swap latitude and longitude".</source>
   <translation>Si las coordenadas de la tabla están intercambiadas, active "Intercambiar latitud y longitud".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_coordinates.py" />
   <source>Layer "{layer}" has no geometry, and no columns named longitude and latitude, or x and y. Add them, or choose a layer that is on a map.</source>
   <translation>La capa "{layer}" no tiene geometría ni columnas llamadas longitud y latitud, o x e y. Añádalas o elija una capa que esté en un mapa.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_coordinates.py" />
   <source>The CRS of the tables is not known: {error}</source>
   <translation>El SRC de las tablas es desconocido: {error}</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_coordinates.py" />
   <source>Layer "{layer}": {fields} hold values such as {x:.8g} and {y:.8g}, which are not longitude and latitude. Set "CRS of coordinates in tables". {swap}</source>
   <translation>Capa "{layer}": {fields} contienen valores como {x:.8g} y {y:.8g}, que no son longitud y latitud. Indique "SRC de las coordenadas en tablas". {swap}</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_coordinates.py" />
   <source>Layer "{layer}": {fields} are read as longitude and latitude (WGS 84).</source>
   <translation>Capa "{layer}": {fields} se leen como longitud y latitud (WGS 84).</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_form.py" />
   <source>The decimal mark</source>
   <translation>El separador decimal</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_form.py" />
   <source>The encoding "{name}" is unknown. Use a name such as cp1250.</source>
   <translation>La codificación "{name}" es desconocida. Use un nombre como cp1250.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>"{file}" is not Unicode, so it is read as Windows-1252, as in "{sample}". If that looks wrong, set "Encoding of text files".</source>
   <translation>"{file}" no es Unicode, así que se lee como Windows-1252, como en "{sample}". Si se ve mal, indique "Codificación de los archivos de texto".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>it holds a NUL character, so it is damaged or is not text</source>
   <translation>contiene un carácter NUL, así que está dañado o no es texto</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>row {row} has more values than the header has names</source>
   <translation>la fila {row} tiene más valores que nombres el encabezado</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>Row {row} of "{file}" has fewer values than the header has names. The rest are taken as empty. Check that the file is complete.</source>
   <translation>La fila {row} de "{file}" tiene menos valores que nombres el encabezado. El resto se toma como vacío. Compruebe que el archivo está completo.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>no row of column names was found</source>
   <translation>no se encontró una fila de nombres de columna</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_text.py" />
   <source>"{file}": the column names are in row {row}. Rows of titles left out: {count}.</source>
   <translation>"{file}": los nombres de columna están en la fila {row}. Filas de títulos omitidas: {count}.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>have no date</source>
   <translation>no tienen fecha</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>Name the column of dates.</source>
   <translation>Indique la columna de fechas.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>have no time zone, though other times have one</source>
   <translation>no tienen zona horaria, aunque otras horas sí</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>Set "Time zone".</source>
   <translation>Indique "Zona horaria".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>The times are marked as UTC, and hours of the day are taken as written. For local hours, set "Time zone".</source>
   <translation>Las horas están marcadas como UTC, y las horas del día se toman tal como están escritas. Para horas locales, indique "Zona horaria".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>could have the day or the month first</source>
   <translation>podrían llevar primero el día o el mes</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>Set "Order of dates".</source>
   <translation>Indique "Orden de las fechas".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>are not dates with a time of day</source>
   <translation>no son fechas con hora</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>Write them as in 2024-03-31 17:05:00, or check "Order of dates".</source>
   <translation>Escríbalos como en 2024-03-31 17:05:00, o revise "Orden de las fechas".</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>The time zone "{name}" is unknown. Use a name such as America/Edmonton.</source>
   <translation>La zona horaria "{name}" es desconocida. Use un nombre como Europe/Madrid.</translation>
  </message>
  <message>
   <location filename="../engine/geo/tables/_times.py" />
   <source>have times that jump by about an hour, as when the clocks change</source>
   <translation>tienen horas que saltan cerca de una hora, como en un cambio de hora</translation>
  </message>
  <message>
   <location filename="../engine/planning/_by_period.py" />
   <source>Too few units are on duty in the period {period}. Add some.</source>
   <translation>Hay muy pocas unidades de servicio en el periodo {period}. Añada algunas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_by_period.py" />
   <source>The period {period} is too short to settle, which takes about {hours:.1f} hours here. Its real figures lie nearer those of the period before. Use longer periods.</source>
   <translation>El periodo {period} es demasiado corto para estabilizarse, lo que aquí lleva unas {hours:.1f} horas. Sus cifras reales se acercan más a las del periodo anterior. Use periodos más largos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Layer "{layer}" has {total:,} rows, but there can be at most {most_types} types of call. Give it a row for each type, not for each call.</source>
   <translation>La capa "{layer}" tiene {total:,} filas, pero puede haber como máximo {most_types} tipos de llamada. Ponga una fila por tipo, no por llamada.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Layer "{layer}": these fields are not used: {names}. Those that are, are named {known}.</source>
   <translation>Capa "{layer}": estos campos no se usan: {names}. Los que sí se usan se llaman {known}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Give each type of call its own name.</source>
   <translation>Dé a cada tipo de llamada su propio nombre.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>both</source>
   <translation>ambos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>neither</source>
   <translation>cero de ellos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Layer "{layer}" needs one field, "share" or "calls_per_hour", that says how common each type of call is, but it has {found}.</source>
   <translation>La capa "{layer}" necesita un campo, "share" o "calls_per_hour", que diga la frecuencia de cada tipo de llamada, pero tiene {found}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Give each type a figure, 0 if it has none.</source>
   <translation>Dé una cifra a cada tipo, 0 si no tiene llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>are 0</source>
   <translation>son 0</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Give some type a figure above 0.</source>
   <translation>Dé a algún tipo una cifra mayor que 0.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>are the sum of the other rows</source>
   <translation>son la suma de las demás filas</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Delete that row.</source>
   <translation>Elimine esa fila.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Layer "{layer}", field "{name}": the values add up to {total:g}. They are used as proportions of the {calls_per_hour:g} calls an hour in the whole area.</source>
   <translation>Capa "{layer}", campo "{name}": los valores suman {total:g}. Se usan como proporciones de las {calls_per_hour:g} llamadas por hora de toda la zona.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Give the minutes, or leave them empty.</source>
   <translation>Indique los minutos o déjelos vacíos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>are above 1</source>
   <translation>son mayores que 1</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Write shares from 0 to 1, as 0.7 for 70%.</source>
   <translation>Escriba proporciones de 0 a 1, como 0.7 para el 70%.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Give every type one: 1 goes first.</source>
   <translation>Dé una a cada tipo: 1 va primero.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>ask for more units than the fleet has of that kind</source>
   <translation>piden más unidades de las que la flota tiene de ese tipo</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Add such units, or change the "units" or "eligible" field.</source>
   <translation>Añada esas unidades o cambie el campo "units" o "eligible".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>Change it, or the "units" or "eligible" field.</source>
   <translation>Cámbielo, o cambie el campo "units" o "eligible".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_call_types.py" />
   <source>name only units that may not go to that call</source>
   <translation>solo nombran unidades que no pueden ir a esa llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>The dispatch rule</source>
   <translation>La regla de despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>The longest trip that a unit is sent on</source>
   <translation>El viaje más largo al que se envía una unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>The number of units that may answer an atom</source>
   <translation>El número de unidades que pueden atender un átomo</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>{backup_units!r} is not a whole number of units.</source>
   <translation>{backup_units!r} no es un número entero de unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>Choose either a layer of districts or a district field, not both.</source>
   <translation>Elija una capa de distritos o un campo de distrito, no ambos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>Choose either a table of run cards or a run card field, not both.</source>
   <translation>Elija una tabla de listas de despacho o un campo de listas, no ambos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>A field of the districts is chosen, but no layer of them. Add it.</source>
   <translation>Se eligió un campo de los distritos, pero no su capa. Añádala.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>districts</source>
   <translation>distritos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>run cards</source>
   <translation>listas de despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>The districts would have no effect. Let a district's own unit go first, or leave them out.</source>
   <translation>Los distritos no tendrían efecto. Haga que la unidad del distrito vaya primero, u omítalos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>Units are to keep to their own districts, beats or run cards, but there are none. Choose some, or let any unit answer.</source>
   <translation>Las unidades deben limitarse a sus distritos, sectores o listas de despacho, pero no hay ninguno. Elija alguno o deje que atienda cualquier unidad.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>district or beat with a unit</source>
   <translation>distrito ni sector con unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>run card with a unit</source>
   <translation>lista de despacho con unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>centres of mass</source>
   <translation>centros de masa</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>Choose another dispatch rule</source>
   <translation>Elija otra regla de despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>No atom of "{atoms}" has a {what}. Check the ids, and each layer's CRS.</source>
   <translation>Ningún átomo de "{atoms}" tiene {what}. Revise los ids y el SRC de cada capa.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_dispatch.py" />
   <source>Layer "{atoms}": there is no {what} for {count} (first: "{id}"). The other rules decide who goes there.</source>
   <translation>Capa "{atoms}": no hay {what} para {count} (primero: "{id}"). Las demás reglas deciden quién va allí.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>The districts' weights say which unit's queue a call joins, but units have no queues of their own. Change "When all units are busy", or leave the weights out.</source>
   <translation>Los pesos de los distritos dicen a qué cola de unidad se une una llamada, pero las unidades no tienen colas propias. Cambie "Cuando todas las unidades están ocupadas" u omita los pesos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Priorities have no effect, since no call waits: none interrupts another.</source>
   <translation>Las prioridades no tienen efecto, pues ninguna llamada espera: ninguna interrumpe a otra.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>The call types say who goes to hospital, but no hospitals are chosen.</source>
   <translation>Los tipos de llamada dicen quién va al hospital, pero no se eligieron hospitales.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Each unit at a "{names}" call is taken to go to hospital {share} of the time. If only one kind does, name it in a "carried_by" field of the call types.</source>
   <translation>Se supone que cada unidad en una llamada "{names}" va al hospital {share} de las veces. Si solo lo hace un tipo, indíquelo en un campo "carried_by" de los tipos de llamada.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>The types of unit have no effect, since no type of call asks for one.</source>
   <translation>Los tipos de unidad no tienen efecto, pues ningún tipo de llamada pide uno.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Call handling</source>
   <translation>La gestión de la llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Turnout</source>
   <translation>El tiempo de salida</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>{name} is {minutes:g} minutes. Convert it if that is seconds.</source>
   <translation>{name} es de {minutes:g} minutos. Conviértalo si son segundos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>{standard} sets the target: {target}.</source>
   <translation>{standard} fija la meta: {target}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>{standard} counts call handling, which is set to 0 under Advanced.</source>
   <translation>{standard} cuenta la gestión de la llamada, que está en 0 en Parámetros avanzados.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Layer "{stations}": {count:,} of {total:,} stations reach no atom (first: "{id}"). Their units are left out.</source>
   <translation>Capa "{stations}": {count:,} de {total:,} bases no llegan a ningún átomo (primera: "{id}"). Sus unidades se omiten.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Layer "{atoms}": no unit reaches {count:,} of {total:,} atoms (first: "{id}"). Their calls, {share} of all, count as lost.</source>
   <translation>Capa "{atoms}": ninguna unidad llega a {count:,} de {total:,} átomos (primero: "{id}"). Sus llamadas, {share} del total, cuentan como perdidas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_doubts.py" />
   <source>Half of the atoms are over {median:,.0f} minutes from their closest station. Check each layer's CRS, and the units of speeds and times.</source>
   <translation>La mitad de los átomos está a más de {median:,.0f} minutos de su base más cercana. Revise el SRC de cada capa y las unidades de velocidades y tiempos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>are not whole numbers from 0 to {most_units_at_a_station:,}</source>
   <translation>no son números enteros de 0 a {most_units_at_a_station:,}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Give each station its number of units, and 0 if it has none.</source>
   <translation>Dé a cada base su número de unidades, y 0 si no tiene.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Layer "{layer}", field "{field}": every value is 0. Give a station some units.</source>
   <translation>Capa "{layer}", campo "{field}": todos los valores son 0. Dé unidades a alguna base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>are very long for a turnout</source>
   <translation>son muy largos para un tiempo de salida</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>{fault} They are read as minutes: convert them if they are seconds.</source>
   <translation>{fault} Se leen como minutos: conviértalos si son segundos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Turnout differs by station, so the closest unit is the one that arrives first.</source>
   <translation>El tiempo de salida varía según la base, así que la unidad más cercana es la que llega primero.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Give the minutes on a call, or leave them empty.</source>
   <translation>Indique los minutos por llamada o déjelos vacíos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>{fault} Those units go only where any type will do.</source>
   <translation>{fault} Esas unidades solo van donde sirve cualquier tipo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>The units' own work needs both a field of how often it comes up and a field of how long it takes. Choose both, or neither.</source>
   <translation>El trabajo propio de las unidades necesita un campo de frecuencia y otro de duración. Elija ambos o ninguno.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Give the minutes, or set "{rate_field}" to 0 there.</source>
   <translation>Indique los minutos, o ponga "{rate_field}" a 0 allí.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>are 0 or empty</source>
   <translation>son 0 o están vacíos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>Give how often per hour, or 0. "{minutes_field}" has a time there.</source>
   <translation>Indique la frecuencia por hora, o 0. "{minutes_field}" tiene un tiempo allí.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_fleet.py" />
   <source>{fault} Used {default:g}.</source>
   <translation>{fault} Se usó {default:g}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_geopackage.py" />
   <source>The output is a GeoPackage, so "{path}" must be a file ending .gpkg.</source>
   <translation>La salida es un GeoPackage, así que "{path}" debe ser un archivo terminado en .gpkg.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_geopackage.py" />
   <source>The folder "{folder}" does not exist. Create it, or choose another.</source>
   <translation>La carpeta "{folder}" no existe. Créela o elija otra.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_geopackage.py" />
   <source>"{path}" could not be written: {error}. Any file already there is unchanged. Check the free space and your rights, or choose another folder.</source>
   <translation>No se pudo escribir "{path}": {error}. Si ya había un archivo, sigue intacto. Revise el espacio libre y sus permisos, o elija otra carpeta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>The share taken to hospital</source>
   <translation>La proporción trasladada al hospital</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>The time at the hospital</source>
   <translation>El tiempo en el hospital</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>from the atom "{id}" to any hospital</source>
   <translation>del átomo "{id}" a ningún hospital</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>from feature {hospital} back to the station "{id}"</source>
   <translation>de la entidad {hospital} de vuelta a la base "{id}"</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>Layer "{hospitals}": there is no route {trip}, so the time on a call is unknown. Mend the roads or their one-way field, or move the hospital.</source>
   <translation>Capa "{hospitals}": no hay ruta {trip}, así que se desconoce el tiempo por llamada. Corrija las vías o su campo de sentido único, o mueva el hospital.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>trips to hospital</source>
   <translation>viajes al hospital</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>Count the hospital in the time on a call</source>
   <translation>Incluya el hospital en el tiempo por llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>hospitals</source>
   <translation>hospitales</translation>
  </message>
  <message>
   <location filename="../engine/planning/_hospitals.py" />
   <source>A call that goes to hospital takes the drive to the closest one, {handover_minutes:g} minutes there and the drive back, besides the time on a call.</source>
   <translation>Una llamada que va al hospital suma al tiempo por llamada el viaje al más cercano, {handover_minutes:g} minutos allí y el regreso.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_layers.py" />
   <source>The dispatch flows are the largest {total:,} of {all:,}. They carry {share} of all dispatches.</source>
   <translation>Los flujos de despacho son los {total:,} mayores de {all:,}. Suman {share} de todos los despachos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_modelling.py" />
   <source>No unit of "{stations}" has a route to any atom that has calls. Check the roads and their one-way field, or the matrix.</source>
   <translation>Ninguna unidad de "{stations}" tiene ruta a un átomo con llamadas. Revise las vías y su campo de sentido único, o la matriz.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_modelling.py" />
   <source>Use fewer or larger atoms, or fewer types of call.</source>
   <translation>Use menos átomos, átomos más grandes o menos tipos de llamada.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_modelling.py" />
   <source>This model</source>
   <translation>Este modelo</translation>
  </message>
  <message>
   <location filename="../engine/planning/_modelling.py" />
   <source>{total:,} trips between atoms have no route (first: "{start}" to "{end}"), so units cannot go to queued calls from their last scene. Mend the roads, or let them go from their station.</source>
   <translation>{total:,} viajes entre átomos no tienen ruta (primero: de "{start}" a "{end}"), así que las unidades no pueden ir a las llamadas en cola desde su último servicio. Corrija las vías o hágalas salir de su base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_modelling.py" />
   <source>No unit that may take a "{name}" call has a route to {count:,} of {total:,} atoms (first: "{id}"). Those calls, {share} of all, count as lost.</source>
   <translation>Ninguna unidad que pueda atender una llamada "{name}" tiene ruta a {count:,} de {total:,} átomos (primero: "{id}"). Esas llamadas, {share} del total, cuentan como perdidas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_own_districts.py" />
   <source>Layer "{layer}" holds points, but districts are polygons.</source>
   <translation>La capa "{layer}" contiene puntos, pero los distritos son polígonos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_own_districts.py" />
   <source>are not stations</source>
   <translation>no son bases</translation>
  </message>
  <message>
   <location filename="../engine/planning/_own_districts.py" />
   <source>Give each district the weight of its unit, 0 or more.</source>
   <translation>Dé a cada distrito el peso de su unidad, 0 o más.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_own_districts.py" />
   <source>have no unit</source>
   <translation>no tienen unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_own_districts.py" />
   <source>{fault} Each is shared by the units of those that border it.</source>
   <translation>{fault} Cada una se reparte entre las unidades de las colindantes.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>The patrol speed</source>
   <translation>La velocidad de patrulla</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>A trip within an atom is taken to be two thirds of the side of a square of its area, at {km_per_hour:g} km/h: {median:.2g} minutes in a typical one.</source>
   <translation>Un viaje dentro de un átomo se toma como dos tercios del lado de un cuadrado de igual área, a {km_per_hour:g} km/h: {median:.2g} minutos en uno típico.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>Check each layer's CRS, and that the atoms cover the beats.</source>
   <translation>Revise el SRC de cada capa y que los átomos cubran los sectores.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>hold no part of "{atoms}"</source>
   <translation>no contienen ninguna parte de "{atoms}"</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>{atoms} cannot be patrolled, for lack of routes from there (first: "{id}").</source>
   <translation>No se puede patrullar {atoms}, por falta de rutas desde allí (primero: "{id}").</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>have no calls or patrol weight</source>
   <translation>no tienen llamadas ni peso de patrulla</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>{fault} Their units patrol them evenly.</source>
   <translation>{fault} Sus unidades las patrullan de manera uniforme.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>Patrol frequency is for the {count:,.0f} km of "{network}" in the atoms. It is too high if those leave out side streets.</source>
   <translation>La frecuencia de patrulla es para los {count:,.0f} km de "{network}" en los átomos. Resulta excesiva si faltan las calles secundarias.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_patrol.py" />
   <source>Patrol frequency is left empty: it needs roads, or a field of street length.</source>
   <translation>La frecuencia de patrulla queda vacía: necesita vías o un campo de longitud de calles.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_plan_checks.py" />
   <source>its parts do not fit each other, as when rows are added or deleted</source>
   <translation>sus partes no encajan entre sí, como al añadir o eliminar filas</translation>
  </message>
  <message>
   <location filename="../engine/planning/_plan_file.py" />
   <source>The plan "{path}" does not exist. Check the path.</source>
   <translation>El plan "{path}" no existe. Revise la ruta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_plan_file.py" />
   <source>it holds SQL views, which no plan has</source>
   <translation>contiene vistas SQL, que ningún plan tiene</translation>
  </message>
  <message>
   <location filename="../engine/planning/_plan_file.py" />
   <source>a plan</source>
   <translation>un plan</translation>
  </message>
  <message>
   <location filename="../engine/planning/_plan_file.py" />
   <source>"{file}" was saved by a newer Hypercube Planner (format {version}; this one reads up to {format_version}). Update the plugin.</source>
   <translation>"{file}" se guardó con un Hypercube Planner más reciente (formato {version}; este lee hasta el {format_version}). Actualice el complemento.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>The table of run cards lists each atom's first {depth} stations.</source>
   <translation>La tabla de listas de despacho da las primeras {depth} bases de cada átomo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>no unit of its own district or run card can answer</source>
   <translation>no puede atender ninguna unidad de su distrito o lista de despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>Any unit may go there.</source>
   <translation>Puede ir cualquier unidad.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>too few units are within {limit:g} minutes</source>
   <translation>hay muy pocas unidades a menos de {limit:g} minutos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>The closest go there all the same.</source>
   <translation>Aun así van las más cercanas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>Only the first {units} may answer an atom, but a type of call needs {count}. Raise that limit.</source>
   <translation>El límite para atender un átomo es de {units}, pero un tipo de llamada necesita {count}. Suba ese límite.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>the last of the first {units} ties with others, as at one station</source>
   <translation>la última dentro del límite de {units} empata con otras, como en una misma base</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>They may all go.</source>
   <translation>Pueden ir todas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_ranks.py" />
   <source>Layer "{atoms}": at {count:,} of {total:,} atoms, {what} (first: "{id}"). {effect}</source>
   <translation>Capa "{atoms}": en {count:,} de {total:,} átomos, {what} (primero: "{id}"). {effect}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>Choose either a demand field or a layer of incidents, not both.</source>
   <translation>Elija un campo de demanda o una capa de incidentes, no ambos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>Layer "{stations}" holds points, so its units do not patrol. Choose a layer of beat polygons, or leave the patrol settings as they were.</source>
   <translation>La capa "{stations}" contiene puntos, así que sus unidades no patrullan. Elija una capa de polígonos de sectores o deje los ajustes de patrulla como estaban.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>trips from a last scene</source>
   <translation>viajes desde el último servicio</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>Let units go from their station</source>
   <translation>Haga que las unidades salgan de su base</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>No demand field or incidents were chosen, so every atom has as many calls.</source>
   <translation>No se eligió campo de demanda ni incidentes, así que todos los átomos tienen las mismas llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>call types</source>
   <translation>tipos de llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>Every type of call has its own demand field, so no other spreads the calls.</source>
   <translation>Cada tipo de llamada tiene su campo de demanda, así que ningún otro reparte las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>Layer "{beats}" holds polygons, so free units patrol them, dividing their time as </source>
   <translation>La capa "{beats}" contiene polígonos, así que las unidades libres los patrullan y reparten su tiempo según </translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>"{field}" does.</source>
   <translation>"{field}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_reading.py" />
   <source>the calls do.</source>
   <translation>las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>name a station that does not exist</source>
   <translation>nombran una base que no existe</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>name a station twice</source>
   <translation>nombran una base dos veces</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>List each station once.</source>
   <translation>Indique cada base una sola vez.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>Give every row its atom.</source>
   <translation>Dé a cada fila su átomo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>{fault} Choose the id field of "{atoms}" that the run cards were made with.</source>
   <translation>{fault} Elija el campo de id de "{atoms}" con el que se hicieron las listas de despacho.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>are not ids of atoms</source>
   <translation>no son ids de átomos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>are not ids of "{atoms}"</source>
   <translation>no son ids de "{atoms}"</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>{fault} Those rows are not used.</source>
   <translation>{fault} Esas filas no se usan.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>Number them: 1 goes first.</source>
   <translation>Numérelas: 1 va primero.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>Keep one row for each atom and station.</source>
   <translation>Deje una sola fila por átomo y base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>disagree with another row for the same station</source>
   <translation>discrepan de otra fila de la misma base</translation>
  </message>
  <message>
   <location filename="../engine/planning/_run_cards.py" />
   <source>Use the ids of "{stations}", such as {some}, and check which id field is chosen. Keep a closed station in that layer, with 0 units.</source>
   <translation>Use los ids de "{stations}", como {some}, y revise qué campo de id está elegido. Mantenga una base cerrada en esa capa, con 0 unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>exact</source>
   <translation>exacto</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>approximate</source>
   <translation>aproximado</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>The {method} method cannot model {cannot}. Set "Method" to "Auto".</source>
   <translation>El método {method} no puede modelar {cannot}. Ponga "Método" en "Automático".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>A queue is rare here, but a long one would not clear. Waiting calls go to whichever unit finishes first, however far, and the units could then finish only {capacity:,.3g} calls an hour.</source>
   <translation>Aquí la cola es rara, pero una cola larga no se vaciaría. Las llamadas en espera van a la primera unidad que termina, por lejos que esté, y entonces las unidades solo podrían completar {capacity:,.3g} llamadas por hora.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>{p_wait} of calls wait. They often get a distant unit, which keeps it busy for longer than its average, so real waits may be longer. Turn on "Add each trip's own travel" under Advanced to see by how much.</source>
   <translation>{p_wait} de las llamadas esperan. A menudo reciben una unidad lejana, que queda ocupada más que su promedio, así que las esperas reales pueden ser mayores. Active "Sumar el viaje propio de cada servicio" en Parámetros avanzados para ver cuánto.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>The formula for one unit takes each trip from a last scene to be independent of the one before. "Auto" follows the unit from call to call, so its waits differ a little.</source>
   <translation>La fórmula para una unidad supone que cada viaje desde el último servicio es independiente del anterior. "Automático" sigue a la unidad de llamada en llamada, así que sus esperas difieren un poco.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>The approximation tends to put travel too low. Use it to compare plans quickly, and "Auto" for figures to act on.</source>
   <translation>La aproximación tiende a subestimar el viaje. Úsela para comparar planes rápidamente, y "Automático" para cifras con las que decidir.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>The simulation stopped at its limit of {calls:,} calls, short of the precision asked for. The summary gives the errors that remain.</source>
   <translation>La simulación se detuvo en su límite de {calls:,} llamadas, sin alcanzar la precisión pedida. El resumen da los errores que quedan.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>{calls:,.4g} arrive</source>
   <translation>llegan {calls:,.4g}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>more</source>
   <translation>otras</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>{who} at {names}</source>
   <translation>{who} en {names}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>{calls:,.4g} arrive that no other unit may take</source>
   <translation>llegan {calls:,.4g} que ninguna otra unidad puede atender</translation>
  </message>
  <message>
   <location filename="../engine/planning/_solving.py" />
   <source>{who} can finish at most about {capacity:,.3g} calls an hour, but {arriving}, so the queue would grow without end. Add units, or set "When all units are busy" to "Pass the call on".</source>
   <translation>Con {who} se completan como máximo unas {capacity:,.3g} llamadas por hora, pero {arriving}, así que la cola crecería sin fin. Añada unidades, o ponga "Cuando todas las unidades están ocupadas" en "Derivar la llamada".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_standards.py" />
   <source>travel within {minutes:g} minutes for {percent:g}% of calls</source>
   <translation>un viaje de hasta {minutes:g} minutos en el {percent:g}% de las llamadas</translation>
  </message>
  <message>
   <location filename="../engine/planning/_standards.py" />
   <source>response within {minutes:g} minutes for {percent:g}% of calls</source>
   <translation>una respuesta de hasta {minutes:g} minutos en el {percent:g}% de las llamadas</translation>
  </message>
  <message>
   <location filename="../engine/planning/_standards.py" />
   <source>NHS Category 1</source>
   <translation>NHS Categoría 1</translation>
  </message>
  <message>
   <location filename="../engine/planning/_stations.py" />
   <source>Units at new sites are sent by distance alone, and the others by the fitted run cards. Part of any gain may come from that, and not from the sites.</source>
   <translation>Las unidades en sitios nuevos se envían solo por distancia, y las demás según las listas de despacho ajustadas. Parte de cualquier mejora puede deberse a eso, y no a los sitios.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_stations.py" />
   <source>New {number}</source>
   <translation>Nueva {number}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>travel</source>
   <translation>el viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>the hospital</source>
   <translation>el hospital</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{service_min:.4g} minutes on a call</source>
   <translation>{service_min:.4g} minutos por llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{service} besides {names}</source>
   <translation>{service} sin contar {names}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>With {units}, {calls_per_hour:.4g} calls an hour and {service}, help arrives in {mean_response_min:.1f} minutes on average, and within {p90_response_min:.1f} minutes for 9 answered calls in 10.</source>
   <translation>Con {units}, {calls_per_hour:.4g} llamadas por hora y {service}, la ayuda llega en {mean_response_min:.1f} minutos de media, y en {p90_response_min:.1f} minutos o menos en 9 de cada 10 llamadas atendidas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>Units are busy {mean} of the time, from {low} at "{idlest}" to {high} at "{busiest}".</source>
   <translation>Las unidades están ocupadas {mean} del tiempo, desde {low} en "{idlest}" hasta {high} en "{busiest}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>Units are busy {mean} of the time.</source>
   <translation>Las unidades están ocupadas {mean} del tiempo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{p_wait} of calls wait for a free unit.</source>
   <translation>{p_wait} de las llamadas esperan una unidad libre.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{p_lost} of calls get none of these units. They miss the target, and are not in the average times.</source>
   <translation>{p_lost} de las llamadas no reciben ninguna de estas unidades. Incumplen la meta y no entran en los tiempos medios.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>The slowest response is to "{atom}": {minutes:.1f} minutes on average.</source>
   <translation>La respuesta más lenta es en "{atom}": {minutes:.1f} minutos de media.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>If the closest unit were always free, travel would average {closest} minutes. It averages {mean}, because another unit has to answer {others} of calls.</source>
   <translation>Si la unidad más cercana estuviera siempre libre, el viaje medio sería de {closest} minutos. Es de {mean}, porque otra unidad tiene que atender {others} de las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>If the closest unit always went, travel would average {closest} minutes. It averages {mean}, and {others} of calls get a unit other than their first choice.</source>
   <translation>Si siempre fuera la unidad más cercana, el viaje medio sería de {closest} minutos. Es de {mean}, y {others} de las llamadas reciben una unidad distinta de su primera opción.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{period}: with {units} and {calls:.3g} calls an hour, help arrives in {minutes:.1f} minutes on average, and {share} meet the target.</source>
   <translation>{period}: con {units} y {calls:.3g} llamadas por hora, la ayuda llega en {minutes:.1f} minutos de media, y {share} cumplen la meta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>No "{name}" calls are answered.</source>
   <translation>No se atiende ninguna llamada "{name}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>No "{name}" calls arise.</source>
   <translation>No se produce ninguna llamada "{name}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>For "{name}" calls, help arrives in {mean_response_min:.1f} minutes on average, and {share} meet their target of {target_min:g}.</source>
   <translation>En las llamadas "{name}", la ayuda llega en {mean_response_min:.1f} minutos de media, y {share} cumplen su meta de {target_min:g}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>The last unit arrives in {last_arrival_min:.1f}.</source>
   <translation>La última unidad llega en {last_arrival_min:.1f}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{share} get too few units.</source>
   <translation>{share} reciben menos unidades de las necesarias.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>Travel is</source>
   <translation>El viaje se hace</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>Help arrives</source>
   <translation>La ayuda llega</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>The target of {percent:g}%</source>
   <translation>La meta del {percent:g}%</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{name}, which also asks for a mean of {mean_minutes:g} minutes,</source>
   <translation>{name}, que además pide una media de {mean_minutes:g} minutos,</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{name} is met.</source>
   <translation>{name} se cumple.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{name} is missed.</source>
   <translation>{name} no se cumple.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{name} may or may not be met.</source>
   <translation>{name} puede cumplirse o no.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{what} within {minutes:g} minutes for {within_target} of all calls, where a drive-time map would claim {free_within_target}. {outcome}</source>
   <translation>{what} en {minutes:g} minutos o menos en {within_target} de todas las llamadas, cuando un mapa de isócronas diría {free_within_target}. {outcome}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>These figures are the model's exact solution.</source>
   <translation>Estas cifras son la solución exacta del modelo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>{mean_travel_error_min:.2g} minutes on mean travel, {mean_response_error_min:.2g} on mean response, and {workload_error:.2g} points on a workload</source>
   <translation>{mean_travel_error_min:.2g} minutos en el viaje medio, {mean_response_error_min:.2g} en la respuesta media y {workload_error:.2g} puntos en una carga de trabajo</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>These figures are approximate, and may be off by {errors}.</source>
   <translation>Estas cifras son aproximadas y pueden desviarse {errors}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_story.py" />
   <source>These figures come from simulating {simulated_calls:,} calls, because {method_reason}. With 95% confidence, they are within {errors}.</source>
   <translation>Estas cifras salen de simular {simulated_calls:,} llamadas, porque {method_reason}. Con un 95% de confianza, su margen es de {errors}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>Calls per hour</source>
   <translation>Llamadas por hora</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>Minutes on a call</source>
   <translation>Minutos por llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The response target</source>
   <translation>La meta de respuesta</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The number of places in the queue</source>
   <translation>El número de plazas en la cola</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The start of a trip to a queued call</source>
   <translation>El origen de un viaje a una llamada en cola</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The method</source>
   <translation>El método</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The target's percentage of calls</source>
   <translation>El porcentaje de llamadas de la meta</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>What the target measures</source>
   <translation>Lo que mide la meta</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The standard</source>
   <translation>El estándar</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The scatter of travel</source>
   <translation>La dispersión del viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The distribution of times</source>
   <translation>La distribución de los tiempos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>The spread of times on a call</source>
   <translation>La dispersión de los tiempos por llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/_study.py" />
   <source>Each trip's own travel cannot be added to a time on a call that already includes travel. Turn on "Add travel to the time on a call", or turn this off.</source>
   <translation>No se puede sumar el viaje de cada servicio a un tiempo por llamada que ya lo incluye. Active "Sumar el viaje al tiempo por llamada" o desactive esto.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_travel_matrix.py" />
   <source>destinations</source>
   <translation>destinos</translation>
  </message>
  <message>
   <location filename="../engine/planning/_travel_matrix.py" />
   <source>origins</source>
   <translation>orígenes</translation>
  </message>
  <message>
   <location filename="../engine/planning/_travel_matrix.py" />
   <source>Roads {credit}.</source>
   <translation>Vías {credit}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>name something that is not a unit</source>
   <translation>nombran algo que no es una unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>do not ask for 1 to {most_units} units that exist</source>
   <translation>no piden de 1 a {most_units} unidades que existan</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>Write a number, or counts and types as in "1 ALS + 2 BLS". {choices}</source>
   <translation>Escriba un número, o cantidades y tipos como en "1 ALS + 2 BLS". {choices}</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>"{name}" is both a type of unit and a station. It is read as the type. Rename one if you meant the station.</source>
   <translation>"{name}" es a la vez un tipo de unidad y una base. Se lee como el tipo. Cambie uno de los nombres si se refería a la base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>none, as no field of unit types was chosen</source>
   <translation>ninguno, pues no se eligió un campo de tipos de unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/_unit_names.py" />
   <source>Use ids of "{stations}", or types of unit ({types}).</source>
   <translation>Use ids de "{stations}", o tipos de unidad ({types}).</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>{units}, and a steady {calls:.4g} calls an hour.</source>
   <translation>{units}, y un ritmo constante de {calls:.4g} llamadas por hora.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>A call takes {minutes:.3g} minutes, besides travel to it.</source>
   <translation>Una llamada dura {minutes:.3g} minutos, sin contar el viaje de ida.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>A call takes {minutes:.3g} minutes, travel included.</source>
   <translation>Una llamada dura {minutes:.3g} minutos, viaje incluido.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Travel: {source}.</source>
   <translation>Viaje: {source}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>The closest free unit goes.</source>
   <translation>Va la unidad libre más cercana.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Units are sent by the plan's own rules, not only by distance.</source>
   <translation>Las unidades se envían según las reglas del plan, no solo por distancia.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>If all are busy, the call waits.</source>
   <translation>Si todas están ocupadas, la llamada espera.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>If all are busy, the call is passed on.</source>
   <translation>Si todas están ocupadas, la llamada se deriva.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Call handling takes {handling:.2g} minutes, and turnout {turnout:.2g}.</source>
   <translation>La gestión de la llamada dura {handling:.2g} minutos, y la salida {turnout:.2g}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Call handling and turnout are not counted.</source>
   <translation>No se cuentan la gestión de la llamada ni la salida.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>That is the average of {count} periods of the day, each solved apart.</source>
   <translation>Es la media de {count} periodos del día, cada uno resuelto por separado.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Workloads include other work, and time out of service.</source>
   <translation>Las cargas incluyen otros trabajos y el tiempo fuera de servicio.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Trips to hospital are added.</source>
   <translation>Se suman los viajes al hospital.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>The model is solved exactly.</source>
   <translation>El modelo se resuelve de forma exacta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Simulated: the mean is good to {error:.2g} minutes.</source>
   <translation>Simulado: la media tiene un margen de {error:.2g} minutos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_assumptions.py" />
   <source>Approximate: the mean may be {error:.2g} minutes off.</source>
   <translation>Aproximado: la media puede desviarse {error:.2g} minutos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Travel</source>
   <translation>Viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The plans differ in more than their units. {setting}: {before}, and then {after}.</source>
   <translation>Los planes difieren en algo más que sus unidades. {setting}: {before}, y después {after}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The plans also differ in these settings: {names}.</source>
   <translation>Los planes también difieren en estos ajustes: {names}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>An approximate plan puts travel too low. Evaluate both with Auto.</source>
   <translation>Un plan aproximado subestima el viaje. Evalúe ambos con Automático.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The share of calls that get no unit goes from {before} to {after}. Mean times leave those calls out, so judge by the share within the target.</source>
   <translation>La proporción de llamadas sin unidad pasa de {before} a {after}. Los tiempos medios las excluyen, así que juzgue por la proporción dentro de la meta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The plans have different targets, so the shares within them are not compared.</source>
   <translation>Los planes tienen metas distintas, así que no se comparan las proporciones dentro de ellas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The plans do not have the same atoms: the ids of "{first}" (such as "{first_id}") do not name the same places in "{second}" (such as "{second_id}"). Evaluate both with one layer and one id field.</source>
   <translation>Los planes no tienen los mismos átomos: los ids de "{first}" (como "{first_id}") no designan los mismos lugares en "{second}" (como "{second_id}"). Evalúe ambos con una misma capa y un mismo campo de id.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Left out {atoms} that only one of the plans has.</source>
   <translation>Se omite lo que solo tiene uno de los planes: {atoms}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Mean response goes from {before:.2f} to {after:.2f} minutes.</source>
   <translation>La respuesta media pasa de {before:.2f} a {after:.2f} minutos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>That change is within the noise of the method, so it may not be real.</source>
   <translation>Ese cambio está dentro del ruido del método, así que puede no ser real.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The share of calls within the target goes from {before:.1%} to {after:.1%}.</source>
   <translation>La proporción de llamadas dentro de la meta pasa de {before:.1%} a {after:.1%}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Better off: {atoms}, with {share} of the calls.</source>
   <translation>Mejoran: {atoms}, con {share} de las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Worse off: {atoms}, with {share} of the calls.</source>
   <translation>Empeoran: {atoms}, con {share} de las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>Within the noise: {atoms}, with {share} of the calls.</source>
   <translation>Dentro del ruido: {atoms}, con {share} de las llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_comparison.py" />
   <source>The largest change is {minutes:+.1f} minutes, at "{atom}".</source>
   <translation>El mayor cambio es de {minutes:+.1f} minutos, en "{atom}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>trips from new sites</source>
   <translation>viajes desde sitios nuevos</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>The kind of change</source>
   <translation>El tipo de cambio</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>These units patrol beats, so have no site. Redraw the beats, and run again.</source>
   <translation>Estas unidades patrullan sectores, así que no tienen sitio. Redibuje los sectores y ejecute de nuevo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>No road leads from there to any atom. Choose another spot.</source>
   <translation>Ninguna vía lleva de allí a un átomo. Elija otro lugar.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>"{station}" has no unit to remove.</source>
   <translation>"{station}" no tiene ninguna unidad que quitar.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>Without the unit at "{station}", some calls could never get the units that they need. Add another first.</source>
   <translation>Sin la unidad de "{station}", algunas llamadas nunca recibirían las unidades que necesitan. Añada otra primero.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>"{station}" has no unit to send. Add one first.</source>
   <translation>"{station}" no tiene ninguna unidad que enviar. Añada una primero.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_edits.py" />
   <source>That spot is far outside the area. Choose another.</source>
   <translation>Ese lugar está muy lejos de la zona. Elija otro.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>"{station}" moved {km:.1f} km</source>
   <translation>"{station}" se movió {km:.1f} km</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>units at "{station}" from {before} to {after}</source>
   <translation>unidades en "{station}" de {before} a {after}</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>calls an hour from {before:.4g} to {after:.4g}</source>
   <translation>llamadas por hora de {before:.4g} a {after:.4g}</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>other districts</source>
   <translation>otros distritos</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>Changed on the map: {changes}.</source>
   <translation>Cambios en el mapa: {changes}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>"{station}" has moved, but keeps its district and its place on the run cards. Paint it a new district, or let the closest unit go.</source>
   <translation>"{station}" se ha movido, pero conserva su distrito y su lugar en las listas de despacho. Píntele un distrito nuevo o deje que vaya la unidad más cercana.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>"{station}" is in no district and on no run card, so it goes only after the units that are. Paint it a district, or let the closest unit go.</source>
   <translation>"{station}" no está en ningún distrito ni lista de despacho, así que solo va después de las unidades que sí lo están. Píntele un distrito o deje que vaya la unidad más cercana.</translation>
  </message>
  <message>
   <location filename="../engine/planning/desk/_what_if.py" />
   <source>The painted district does not hold for {atoms} (first: "{first}"). Its station has no unit or no route there, or another rule comes first.</source>
   <translation>El distrito pintado no se aplica en {atoms} (primero: "{first}"). Su base no tiene unidad o ruta hasta allí, o prevalece otra regla.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>Backtest: fitted on the {earlier:,} calls before {date}, and scored on the {later:,} from then on.</source>
   <translation>Prueba retrospectiva: ajustada con las {earlier:,} llamadas anteriores a {date}, y evaluada con las {later:,} posteriores.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>The model puts {model:.1%} of dispatches on the wrong station, against {closest:.1%} for always the closest unit, and {repeated:.1%} for the earlier period repeated. Chance alone would give about {chance:.1%}.</source>
   <translation>El modelo pone el {model:.1%} de los despachos en la base equivocada, frente al {closest:.1%} con siempre la unidad más cercana y el {repeated:.1%} repitiendo el periodo anterior. Solo el azar daría cerca del {chance:.1%}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>The fitted run cards predict who goes worse than the closest unit does. Use a longer log, or do not learn the dispatching.</source>
   <translation>Las listas de despacho ajustadas predicen quién va peor que la unidad más cercana. Use un registro más largo o no aprenda el despacho.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>It is off at "{station}", which had {observed} of dispatches, not {model}.</source>
   <translation>Falla en "{station}", que tuvo {observed} de los despachos, no {model}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>Mean travel (minutes)</source>
   <translation>Viaje medio (minutos)</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>Mean response (minutes)</source>
   <translation>Respuesta media (minutos)</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>90th percentile of response (minutes)</source>
   <translation>Percentil 90 de la respuesta (minutos)</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>{measure}: predicted {model:.3g}, observed {observed:.3g}.</source>
   <translation>{measure}: previsto {model:.3g}, observado {observed:.3g}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_backtest.py" />
   <source>The backtest is off by over {share:.0%} here.</source>
   <translation>Aquí la prueba retrospectiva falla en más del {share:.0%}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>call id</source>
   <translation>id de llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>unit</source>
   <translation>unidad</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>type of call</source>
   <translation>tipo de llamada</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>neighbourhood</source>
   <translation>barrio</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>date</source>
   <translation>fecha</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>received</source>
   <translation>recepción</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>dispatched</source>
   <translation>despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>en route</source>
   <translation>en camino</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>on scene</source>
   <translation>en el lugar</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>available again</source>
   <translation>disponible de nuevo</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>Guessed these columns of "{layer}": {pairs}. Name any that is wrong.</source>
   <translation>Se han deducido estas columnas de "{layer}": {pairs}. Indique las que estén mal.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>Layer "{layer}": no column was found for the time at which calls were received. Name it. The columns are: {names}.</source>
   <translation>Capa "{layer}": no se encontró la columna de la hora de recepción de las llamadas. Indíquela. Las columnas son: {names}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>The log has no column for when calls were received, so response times leave out call handling.</source>
   <translation>El registro no tiene columna de cuándo se recibieron las llamadas, así que los tiempos de respuesta omiten la gestión de la llamada.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>Call handling counts as turnout.</source>
   <translation>La gestión de la llamada cuenta como tiempo de salida.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>Turnout counts as travel, so moving a station may seem to matter more.</source>
   <translation>El tiempo de salida cuenta como viaje, así que mover una base puede parecer más importante.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>Call handling and turnout count as travel, so moving a station may seem to matter more.</source>
   <translation>La gestión de la llamada y la salida cuentan como viaje, así que mover una base puede parecer más importante.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_columns.py" />
   <source>The log has no column for: {steps}.</source>
   <translation>El registro no tiene columna para: {steps}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_findings.py" />
   <source>From {trips:,} trips, travel takes {factor:.3g} times the source's minutes to the power {power:.3g}, with a scatter of {scatter:.0%}.</source>
   <translation>Según {trips:,} viajes, el viaje dura {factor:.3g} veces los minutos de la fuente elevados a {power:.3g}, con una dispersión del {scatter:.0%}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_findings.py" />
   <source>Real travel follows the source's times only loosely, so the effect of moving a station is rough. Units may often answer from elsewhere, or the roads may lack streets.</source>
   <translation>El viaje real sigue solo vagamente los tiempos de la fuente, así que el efecto de mover una base es aproximado. Puede que las unidades salgan a menudo de otro sitio, o que falten calles.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_findings.py" />
   <source>The log has too few times of arrival, so travel is not fitted.</source>
   <translation>El registro tiene muy pocas horas de llegada, así que no se ajusta el viaje.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_findings.py" />
   <source>{closest} of dispatches passed over a closer unit that was not on a call. The fitted run cards leave {card} unexplained.</source>
   <translation>{closest} de los despachos se saltaron una unidad más cercana que no estaba en una llamada. Las listas de despacho ajustadas dejan {card} sin explicar.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_findings.py" />
   <source>Units are taken to be out of service for {share} of their time between calls, and workloads include that. It stands for every reason to pass over a free unit, so check it against your rosters.</source>
   <translation>Se supone que las unidades están fuera de servicio {share} de su tiempo entre llamadas, y las cargas lo incluyen. Representa todo motivo para saltarse una unidad libre, así que contrástelo con sus turnos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>The fit of travel</source>
   <translation>El ajuste del viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>The share of the log to fit on</source>
   <translation>La parte del registro con la que ajustar</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>calls</source>
   <translation>llamadas</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>Layer "{layer}" places its calls by the ids in "{field}". Choose the neighbourhoods that have those ids, and their id field.</source>
   <translation>La capa "{layer}" ubica sus llamadas por los ids de "{field}". Elija los barrios que tienen esos ids, y su campo de id.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>Layer "{layer}" holds polygons, but a fit needs the points of stations.</source>
   <translation>La capa "{layer}" contiene polígonos, pero un ajuste necesita los puntos de las bases.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>There is no backtest: it needs {count} calls to fit on, and as many to score on.</source>
   <translation>No hay prueba retrospectiva: necesita {count} llamadas para ajustar y otras tantas para evaluar.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>There is no backtest, since the earlier calls give no plan. {error}</source>
   <translation>No hay prueba retrospectiva, pues las llamadas anteriores no dan un plan. {error}</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>Periods: {periods}. Fields of units on duty: {fields}. Name one for each period, in the same order.</source>
   <translation>Periodos: {periods}. Campos de unidades de servicio: {fields}. Indique uno por periodo, en el mismo orden.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>name a unit that is already listed</source>
   <translation>nombran una unidad que ya figura</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_fit.py" />
   <source>List each unit once.</source>
   <translation>Indique cada unidad una sola vez.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_hours.py" />
   <source>The periods are "{periods}". Give from 2 to {most} different times at which they start, as in "7, 15, 23:30".</source>
   <translation>Los periodos son "{periods}". Dé de 2 a {most} horas de inicio distintas, como en "7, 15, 23:30".</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_hours.py" />
   <source>The log has no calls for {days:,.1f} days, first from {date}. That time is taken to be missing, and not quiet.</source>
   <translation>El registro no tiene llamadas durante {days:,.1f} días, por primera vez desde {date}. Ese tiempo se toma como ausente, no como tranquilo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_hours.py" />
   <source>The period {period} has next to no calls ({count}), so the plan leaves it out.</source>
   <translation>El periodo {period} casi no tiene llamadas ({count}), así que el plan lo omite.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_hours.py" />
   <source>From {start} to {end}, calls come {ratio:.1f} times as fast as the day's average. The plan takes the average, so it understates workloads and waits then. Set the periods of the day to "{periods}".</source>
   <translation>De {start} a {end}, las llamadas llegan a {ratio:.1f} veces el ritmo medio del día. El plan toma la media, así que subestima las cargas y las esperas en esas horas. Ponga los periodos del día en "{periods}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_kinds.py" />
   <source>Other</source>
   <translation>Otras</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_kinds.py" />
   <source>All</source>
   <translation>Todas</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>{share} of the units' responses have no time, or no place in the atoms. The plan lacks their work, so its workloads and waits may be too low.</source>
   <translation>{share} de las respuestas de las unidades no tiene hora, o no tiene lugar en los átomos. Al plan le falta ese trabajo, así que sus cargas y esperas pueden ser demasiado bajas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>repeat an earlier row</source>
   <translation>repiten una fila anterior</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Layer "{layer}": only {count} calls can be used, which is too few. See the warnings, or use a longer log.</source>
   <translation>Capa "{layer}": solo se pueden usar {count} llamadas, que son muy pocas. Vea los avisos o use un registro más largo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Of {total:,} responses, {count:,} never arrived, and {calls:,} calls had no arrival at all. They count as cancelled: they add work, but not travel or response times.</source>
   <translation>De {total:,} respuestas, {count:,} nunca llegaron, y {calls:,} llamadas no tuvieron ninguna llegada. Cuentan como canceladas: suman trabajo, pero no tiempos de viaje ni de respuesta.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>are earlier than the time before them</source>
   <translation>son anteriores a la hora que los precede</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>are over {minutes:g} minutes after the time before them</source>
   <translation>son más de {minutes:g} minutos posteriores a la hora que los precede</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Name the columns of times, or type "-" for one that the log lacks.</source>
   <translation>Indique las columnas de horas, o escriba "-" para la que falte en el registro.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Name the column that has ids such as "{id}".</source>
   <translation>Indique la columna que tiene ids como "{id}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Field "{field}" names only {count:,} of the {total:,} atoms. Check that it holds their ids.</source>
   <translation>El campo "{field}" nombra solo {count:,} de los {total:,} átomos. Compruebe que contiene sus ids.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>The log names no units, so all its calls are taken to be this fleet's, and to get the closest free unit.</source>
   <translation>El registro no nombra unidades, así que se supone que todas sus llamadas son de esta flota y reciben la unidad libre más cercana.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>Choose the id field that the log uses, with ids such as "{id}", or a field that lists each station's units.</source>
   <translation>Elija el campo de id que usa el registro, con ids como "{id}", o un campo que liste las unidades de cada base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>are not units of the plan</source>
   <translation>no son unidades del plan</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_log.py" />
   <source>They are left out. The commonest are: {names}.</source>
   <translation>Se omiten. Los más comunes son: {names}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>{source}, fitted to real trips</source>
   <translation>{source}, con ajuste a viajes reales</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>Stations that often have more units out at once than the plan gives them: {count} (first: "{station}"). Set the units at each station.</source>
   <translation>Bases que a menudo tienen más unidades fuera a la vez de las que les da el plan: {count} (primera: "{station}"). Indique las unidades de cada base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>Stations that the log never mentions: {count} (first: "{station}"). Check their ids, or give them 0 units.</source>
   <translation>Bases que el registro nunca menciona: {count} (primera: "{station}"). Revise sus ids o deles 0 unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>"{station}" has few or no dispatches in the period {period}, so is taken to be off duty then.</source>
   <translation>"{station}" tiene pocos despachos o ninguno en el periodo {period}, así que se supone fuera de turno entonces.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>The log does not say when units were free again, so a call is taken to last {minutes:g} minutes besides travel.</source>
   <translation>El registro no dice cuándo quedaron libres las unidades, así que se supone que una llamada dura {minutes:g} minutos sin el viaje.</translation>
  </message>
  <message>
   <location filename="../engine/planning/fitting/_study_fit.py" />
   <source>The period {period} has fewer than 10 calls. Use longer periods, or a longer log.</source>
   <translation>El periodo {period} tiene menos de 10 llamadas. Use periodos más largos o un registro más largo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_changes.py" />
   <source>Some new sites are at an atom's own point, so its calls take no travel. That puts mean travel about {missed:.2g} minutes too low. Use smaller atoms, or real sites.</source>
   <translation>Algunos sitios nuevos están en el punto mismo de un átomo, así que sus llamadas no llevan viaje. Eso rebaja el viaje medio unos {missed:.2g} minutos. Use átomos más pequeños o sitios reales.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_changes.py" />
   <source>Mean response goes from {before:.2f} to {after:.2f} minutes, and the share within the target from {share_before} to {share_after}.</source>
   <translation>La respuesta media pasa de {before:.2f} a {after:.2f} minutos, y la proporción dentro de la meta de {share_before} a {share_after}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_contiguity.py" />
   <source>The atoms have {islands}. Each counts as bordering the closest atom across the gap.</source>
   <translation>Los átomos tienen {islands}. Cada una cuenta como colindante con el átomo más cercano al otro lado.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>The objective</source>
   <translation>El objetivo</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>The allowance of extra travel</source>
   <translation>El margen de viaje adicional</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>as in the given plan</source>
   <translation>como en el plan dado</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>because of locked atoms or missing routes</source>
   <translation>por átomos bloqueados o falta de rutas</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>1 district is in pieces, {why}.</source>
   <translation>1 distrito está en trozos, {why}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>{split:,} districts are in pieces, {why}.</source>
   <translation>{split:,} distritos están en trozos, {why}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>patrol beats</source>
   <translation>sectores de patrulla</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>random or centre-of-mass dispatch rule</source>
   <translation>regla de despacho aleatoria o por centro de masa</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>limit on backup from beyond a district or run card</source>
   <translation>límite al apoyo desde fuera de un distrito o lista de despacho</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>weights for overlapping districts</source>
   <translation>pesos de distritos superpuestos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>types of call that take particular units</source>
   <translation>tipos de llamada que requieren unidades concretas</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>Evaluate it without that, or each kind of unit on its own, and try again.</source>
   <translation>Evalúelo sin eso, o cada tipo de unidad por separado, y vuelva a intentarlo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>A search for districts</source>
   <translation>Una búsqueda de distritos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>Every unit of the plan is of last resort, so none has a district.</source>
   <translation>Todas las unidades del plan son de último recurso, así que ninguna tiene distrito.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>New districts and run cards replace the plan's own, if they are better.</source>
   <translation>Los nuevos distritos y listas de despacho sustituyen a los del plan, si son mejores.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>locked areas</source>
   <translation>áreas bloqueadas</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>lock no atom</source>
   <translation>no bloquean ningún átomo</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>{fault} A point must be in one, and a polygon must cover half of one.</source>
   <translation>{fault} Un punto debe estar dentro de uno, y un polígono debe cubrir la mitad de uno.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>{atoms} locked: each keeps its station.</source>
   <translation>Bloqueo en {atoms}: cada uno conserva su base.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>it has several periods</source>
   <translation>tiene varios periodos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>The best possible dispatcher is not worked out, since {cannot}.</source>
   <translation>No se calcula el mejor despachador posible, pues {cannot}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>The best possible dispatcher, who weighs which units are busy at each call, would make travel average {least:.2f} minutes. This plan is {above:.1%} above that.</source>
   <translation>El mejor despachador posible, que sopesa qué unidades están ocupadas en cada llamada, lograría un viaje medio de {least:.2f} minutos. Este plan queda un {above:.1%} por encima.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>cut travel</source>
   <translation>reduzcan el viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>balance workloads better within the allowance</source>
   <translation>equilibren mejor las cargas dentro del margen</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>No districts in one piece were found that {what}, so the plan is unchanged.</source>
   <translation>No se hallaron distritos de una pieza que {what}, así que el plan no cambia.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>{share} more travel</source>
   <translation>{share} más de viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>{share} less travel</source>
   <translation>{share} menos de viaje</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_districts.py" />
   <source>This plan changes the district of {atoms}, and the order of backup. The gap between the busiest and the least busy unit goes from {gap:.1f} to {new_gap:.1f} points, for {cost}.</source>
   <translation>Este plan cambia el distrito de {atoms} y el orden de apoyo. La diferencia entre la unidad más y la menos ocupada pasa de {gap:.1f} a {new_gap:.1f} puntos, con {cost}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>This plan does not give {needs}. No fleet was found that does.</source>
   <translation>Este plan no logra {needs}. No se halló ninguna flota que lo logre.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>No fleet fits these sites. Raise their capacity, or fix fewer units.</source>
   <translation>Ninguna flota cabe en estos sitios. Aumente su capacidad o fije menos unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>No fleet was found that gives {needs}. This plan of {units} came closest.</source>
   <translation>No se halló ninguna flota que logre {needs}. Este plan de {units} fue el que más se acercó.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>The smallest fleet found that gives {needs} has {units}.</source>
   <translation>La menor flota hallada que logra {needs} tiene {units}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>The smallest fleet found so far that gives {needs} has {units}.</source>
   <translation>La menor flota hallada hasta ahora que logra {needs} tiene {units}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>The given plan has {had}, of which none moves.</source>
   <translation>El plan dado tiene {had}, de las que no se mueve ninguna.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>The given plan has {had}, of which 1 moves.</source>
   <translation>El plan dado tiene {had}, de las que se mueve 1.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>The given plan has {had}, of which {moved} move.</source>
   <translation>El plan dado tiene {had}, de las que se mueven {moved}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>It still does so with {growth}% more calls, {calls:.3g} an hour.</source>
   <translation>Sigue lográndolo con un {growth}% más de llamadas, {calls:.3g} por hora.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_fleet_size.py" />
   <source>It has no room for 1% more calls.</source>
   <translation>No admite ni un 1% más de llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_given.py" />
   <source>The plan must be a Plan or its file, not {name}.</source>
   <translation>El plan debe ser un Plan o su archivo, no {name}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_given.py" />
   <source>The plan was approximate. Its figures here, before and after, are Auto's.</source>
   <translation>El plan era aproximado. Sus cifras aquí, antes y después, son las de Automático.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_given.py" />
   <source>The plan was made from a matrix, which has no travel times for {what}. Evaluate it on roads, or add the sites to its stations and matrix, with 0 units.</source>
   <translation>El plan se hizo con una matriz, que no tiene tiempos para {what}. Evalúelo con vías, o añada los sitios a sus bases y a la matriz, con 0 unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_given.py" />
   <source>{search} cannot keep this plan's {names}. {way_out}</source>
   <translation>{search} no puede conservar esto del plan: {names}. {way_out}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_layouts.py" />
   <source>"{names}" is to stay fixed, but is not a station of the plan. Use ids such as "{id}", with commas between.</source>
   <translation>"{names}" debe quedar fija, pero no es una base del plan. Use ids como "{id}", separados por comas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>Mean response</source>
   <translation>Respuesta media</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The share of calls that miss the target</source>
   <translation>La proporción de llamadas que incumplen la meta</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The 90th percentile of response</source>
   <translation>El percentil 90 de la respuesta</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The slowest neighbourhood's mean response</source>
   <translation>La respuesta media del barrio más lento</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The number of units to add</source>
   <translation>El número de unidades que añadir</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The number of units to close</source>
   <translation>El número de unidades que cerrar</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The number of starts</source>
   <translation>El número de inicios</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The plan has {units}, and {add} are to be added and {close} closed. Either add or close, and leave at least one. To do both, move units.</source>
   <translation>El plan tiene {units}, y se pide añadir {add} y cerrar {close}. Añada o cierre, y deje al menos una. Para hacer ambas cosas, mueva unidades.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>There is no gain beyond the error of the figures, so this may not help.</source>
   <translation>No hay mejora más allá del error de las cifras, así que puede no servir.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>No sites were found at which the units keep up. At the best, {error}</source>
   <translation>No se hallaron sitios en los que las unidades den abasto. En el mejor caso: {error}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The response of a reserve unit</source>
   <translation>La respuesta de una unidad de reserva</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>What happens when all units are busy</source>
   <translation>Lo que ocurre cuando todas las unidades están ocupadas</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>The figures before and after both use the chosen rule for when all units are busy.</source>
   <translation>Las cifras de antes y de después usan la regla elegida para cuando todas las unidades están ocupadas.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>adds {units}</source>
   <translation>añade {units}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>closes {units}</source>
   <translation>cierra {units}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>moves {units}</source>
   <translation>mueve {units}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>No better sites were found, so every unit stays where it is.</source>
   <translation>No se hallaron sitios mejores, así que todas las unidades se quedan donde están.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>This plan {actions}.</source>
   <translation>Este plan {actions}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>{after:.2f} minutes</source>
   <translation>{after:.2f} minutos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>{measure} is then {now}</source>
   <translation>{measure} queda en {now}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>{measure} goes from {was} to {now}</source>
   <translation>{measure} pasa de {was} a {now}</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>{text}, counting {minutes:g} for a call that gets none of these units</source>
   <translation>{text}, contando {minutes:g} por cada llamada que no recibe ninguna de estas unidades</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_locate.py" />
   <source>{text}; the given units could not keep up</source>
   <translation>{text}; las unidades dadas no daban abasto</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>The most units at a site</source>
   <translation>El máximo de unidades en un sitio</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>The most units to move</source>
   <translation>El máximo de unidades que mover</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>A search for sites</source>
   <translation>Una búsqueda de sitios</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>centre-of-mass dispatch rule</source>
   <translation>regla de despacho por centro de masa</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>Evaluate it with stations and the closest unit, and try again.</source>
   <translation>Evalúelo con bases y la unidad más cercana, y vuelva a intentarlo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>They are for the present sites. Turn on "Drop the districts and run cards".</source>
   <translation>Son para los sitios actuales. Active "Descartar los distritos y las listas de despacho".</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>The new plan has no districts or run cards: the closest unit goes.</source>
   <translation>El nuevo plan no tiene distritos ni listas de despacho: va la unidad más cercana.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>The plan has more units at "{id}" than there is room for. Some have to move, even if that is worse.</source>
   <translation>El plan tiene en "{id}" más unidades de las que caben. Algunas tienen que moverse, aunque sea peor.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>The plan has no unit of the type "{wanted}". Its types are: {known}.</source>
   <translation>El plan no tiene ninguna unidad del tipo "{wanted}". Sus tipos son: {known}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_moves.py" />
   <source>Added units are like those at "{id}".</source>
   <translation>Las unidades añadidas son como las de "{id}".</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>{percent:g}% of answered calls within {minutes:g} minutes</source>
   <translation>el {percent:g}% de las llamadas atendidas en {minutes:g} minutos o menos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>a mean response within {mean_minutes:g} minutes</source>
   <translation>una respuesta media de hasta {mean_minutes:g} minutos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>no unit busy over {workload:g}% of the time</source>
   <translation>ninguna unidad ocupada más del {workload:g}% del tiempo</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>only {share} of calls would be within {minutes:g} minutes</source>
   <translation>solo {share} de las llamadas quedarían en {minutes:g} minutos o menos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>the mean response would be {mean:.1f} minutes</source>
   <translation>la respuesta media sería de {mean:.1f} minutos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>No number of units at these sites can give {self}. Even with a free unit at every site, {best}. Add candidate sites, or ease the standard.</source>
   <translation>Ningún número de unidades en estos sitios puede lograr {self}. Incluso con una unidad libre en cada sitio, {best}. Añada sitios candidatos o relaje el estándar.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>The target</source>
   <translation>La meta</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>The percentile</source>
   <translation>El percentil</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>The percentile's limit</source>
   <translation>El límite del percentil</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>The limit on the mean response</source>
   <translation>El límite de la respuesta media</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_requirements.py" />
   <source>The workload ceiling</source>
   <translation>El tope de carga de trabajo</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>The search was stopped.</source>
   <translation>La búsqueda se detuvo.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>was cancelled</source>
   <translation>se canceló</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>ran out of time</source>
   <translation>agotó su tiempo</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>The search {why}, so this is the best plan that it had found by then.</source>
   <translation>La búsqueda {why}, así que este es el mejor plan que había hallado hasta entonces.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>The seed</source>
   <translation>La semilla</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>The time budget</source>
   <translation>El tiempo disponible</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_running.py" />
   <source>{name} is {value!r}, but must be a whole number of {least} or more.</source>
   <translation>{name} es {value!r}, pero debe ser un número entero de {least} o más.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>A field of the candidate sites is chosen, but no layer of them. Add it.</source>
   <translation>Se eligió un campo de los sitios candidatos, pero no su capa. Añádala.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>candidate sites</source>
   <translation>sitios candidatos</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>Only existing stations are used, so not {candidates}.</source>
   <translation>Solo se usan las bases existentes; queda fuera: {candidates}.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>The plan's matrix has no times from new sites, so only its stations are used.</source>
   <translation>La matriz del plan no tiene tiempos desde sitios nuevos, así que solo se usan sus bases.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>Layer "{places}": {count:,} of {total:,} candidate sites lack routes, and are left out (first: "{id}").</source>
   <translation>Capa "{places}": {count:,} de {total:,} sitios candidatos carecen de rutas y se omiten (primero: "{id}").</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_sites.py" />
   <source>A new site has the units' mean turnout, {turnout:.2g} minutes.</source>
   <translation>Un sitio nuevo tiene el tiempo de salida medio de las unidades, {turnout:.2g} minutos.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_siting.py" />
   <source>Too few units are free to be closed or moved: the rest are fixed, or some type of call needs them. Fix fewer stations, close fewer units, or raise the capacity.</source>
   <translation>Hay muy pocas unidades que se puedan cerrar o mover: las demás están fijas o algún tipo de llamada las necesita. Fije menos bases, cierre menos unidades o aumente la capacidad.</translation>
  </message>
  <message>
   <location filename="../engine/planning/search/_siting.py" />
   <source>The sites have no room for {size:,} units, within the moves that are allowed. Raise their capacity, add sites, or let more units move.</source>
   <translation>En los sitios no caben {size:,} unidades con los movimientos permitidos. Aumente su capacidad, añada sitios o deje mover más unidades.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_approximate.py" />
   <source>Use fewer or larger atoms.</source>
   <translation>Use menos átomos o átomos más grandes.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_approximate.py" />
   <source>The approximation</source>
   <translation>La aproximación</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_approximate.py" />
   <source>The approximation still changed by {change:.1e} after {max_rounds} rounds. Use the simulation.</source>
   <translation>La aproximación aún cambiaba en {change:.1e} tras {max_rounds} rondas. Use la simulación.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>{name} must be numbers, {layout}: {error}</source>
   <translation>{name} debe contener números, {layout}: {error}</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>{name} must be {layout}{wanted}, but its shape is {shape}.</source>
   <translation>{name} debe ser {layout}{wanted}, pero su forma es {shape}.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>finite and above 0</source>
   <translation>finito y mayor que 0</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>{name}{first} is {values:g}, but must be {rule} ({count} of {size} values are not).</source>
   <translation>{name}{first} es {values:g}, pero debe ser {rule} ({count} de {size} valores no lo son).</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>finite and 0 or more</source>
   <translation>finito y 0 o más</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>0 or more, or inf where there is no route</source>
   <translation>0 o más, o inf donde no hay ruta</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>{name} must be a table of numbers, but it is {values!r}.</source>
   <translation>{name} debe ser una tabla de números, pero es {values!r}.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>service_spread, which {distribution} needs,</source>
   <translation>service_spread, que {distribution} necesita,</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>service_spread is {spread!r}, but that of {distribution} times is {own:g}. Leave it out, or choose lognormal or gamma.</source>
   <translation>service_spread es {spread!r}, pero el de los tiempos {distribution} es {own:g}. Omítalo, o elija lognormal o gamma.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_arguments.py" />
   <source>queue is {queue!r}, but must be 0, a whole number of places, math.inf or "per_unit".</source>
   <translation>queue es {queue!r}, pero debe ser 0, un número entero de plazas, math.inf o "per_unit".</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_balance.py" />
   <source>The service rates run from {service_rates:.3g} to {fastest:.3g}, too far apart for the exact solver to vouch for its answer. Check that they are all in the same unit of time.</source>
   <translation>Las tasas de servicio van de {service_rates:.3g} a {fastest:.3g}, demasiado dispares para que el método exacto garantice su resultado. Compruebe que todas usan la misma unidad de tiempo.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_balance.py" />
   <source>The exact solver did not converge in {max_sweeps} sweeps: {residual:.1e} of the flow is out of balance, and {target:.1e} is allowed. No result is given. Check for service rates that differ by orders of magnitude.</source>
   <translation>El método exacto no convergió en {max_sweeps} pasadas: {residual:.1e} del flujo está desequilibrado y se permite {target:.1e}. No se da resultado. Busque tasas de servicio que difieran en órdenes de magnitud.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_calibration.py" />
   <source>Service times still changed by {change:.1e} after {max_rounds} rounds of adding travel to them. Give service times that already include travel.</source>
   <translation>Los tiempos de servicio aún cambiaban en {change:.1e} tras {max_rounds} rondas de sumarles el viaje. Dé tiempos de servicio que ya lo incluyan.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_chain.py" />
   <source>The exact model of these {units} units</source>
   <translation>El modelo exacto de estas {units} unidades</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_chain.py" />
   <source>Leave the method on Auto.</source>
   <translation>Deje el método en Automático.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_crews.py" />
   <source>The exact model</source>
   <translation>El modelo exacto</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_exact.py" />
   <source>The exact model of {total} units</source>
   <translation>El modelo exacto de {total} unidades</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_exact.py" />
   <source>Each unit at a station of its own doubles that, so leave the method on Auto.</source>
   <translation>Cada unidad en una base propia lo duplica, así que deje el método en Automático.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_hyperlattice.py" />
   <source>The exact model of {units} units with their own queues needs over {value:,.0f} states. There are too many units, or one's queue grows too long. {way_out}</source>
   <translation>El modelo exacto de {units} unidades con colas propias necesita más de {value:,.0f} estados. Hay demasiadas unidades o la cola de alguna crece demasiado. {way_out}</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_measures.py" />
   <source>a time, or one for each atom</source>
   <translation>un tiempo, o uno por átomo</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_measures.py" />
   <source>a time of 0 or more</source>
   <translation>un tiempo de 0 o más</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_measures.py" />
   <source>The percentile is {percent!r}, but must be between 0 and 100.</source>
   <translation>El percentil es {percent!r}, pero debe estar entre 0 y 100.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>calls that need several units</source>
   <translation>llamadas que necesitan varias unidades</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>work of the units' own</source>
   <translation>trabajo propio de las unidades</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>calls that need several units with a queue</source>
   <translation>llamadas que necesitan varias unidades con cola</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>work of the units' own with a queue</source>
   <translation>trabajo propio de las unidades con cola</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>lognormal service times</source>
   <translation>tiempos de servicio lognormales</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>gamma service times</source>
   <translation>tiempos de servicio gamma</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>fixed service times</source>
   <translation>tiempos de servicio fijos</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>service times that depend on the trip</source>
   <translation>tiempos de servicio que dependen del viaje</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>a queue for each unit</source>
   <translation>una cola por unidad</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>the first of several units when trips vary</source>
   <translation>la primera de varias unidades cuando los viajes varían</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>service times that depend on the call with a queue</source>
   <translation>tiempos de servicio que dependen de la llamada con cola</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>a queue when some units are never sent to some atoms</source>
   <translation>una cola cuando algunas unidades nunca van a algunos átomos</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>priorities in this kind of queue</source>
   <translation>prioridades en este tipo de cola</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>trips from the last scene with a queue for each unit</source>
   <translation>viajes desde el último servicio con una cola por unidad</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>the exact model does not cover {cannot}</source>
   <translation>el modelo exacto no cubre {cannot}</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>the formula for one unit ignores that each trip starts where the last ended</source>
   <translation>la fórmula para una unidad ignora que cada viaje empieza donde acabó el anterior</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>the exact model would take longer</source>
   <translation>el modelo exacto tardaría más</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>the exact model would not fit in memory</source>
   <translation>el modelo exacto no cabría en memoria</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_methods.py" />
   <source>it is quick for this system</source>
   <translation>es rápido para este sistema</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_needs.py" />
   <source>unit_types must be one for each of {units} units, not {total}.</source>
   <translation>unit_types debe tener uno por cada una de las {units} unidades, no {total}.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_needs.py" />
   <source>one for each atom</source>
   <translation>uno por átomo</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_needs.py" />
   <source>a small whole number</source>
   <translation>un número entero pequeño</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_needs.py" />
   <source>1 to {most_units}</source>
   <translation>de 1 a {most_units}</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_needs.py" />
   <source>units_needed asks for the type {own!r}, which unit_types lacks.</source>
   <translation>units_needed pide el tipo {own!r}, que falta en unit_types.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_policy.py" />
   <source>there are too many units or atoms; the most is {most_units} units</source>
   <translation>hay demasiadas unidades o átomos; el máximo es de {most_units} unidades</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_policy.py" />
   <source>it needs exponential times that do not depend on the call, and any one unit to do</source>
   <translation>requiere tiempos exponenciales que no dependan de la llamada, y que baste una unidad cualquiera</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_policy.py" />
   <source>The best dispatch policy did not settle.</source>
   <translation>La mejor política de despacho no convergió.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_result.py" />
   <source>a group's number</source>
   <translation>el número de un grupo</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>This system adds each trip's travel already. Use solve, not calibrate.</source>
   <translation>Este sistema ya suma el viaje de cada servicio. Use solve, no calibrate.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>it was asked for</source>
   <translation>así se pidió</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>The {method} method cannot model {cannot}. Use auto, or simulate.</source>
   <translation>El método {method} no puede modelar {cannot}. Use auto o simulate.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>seed is {seed!r}, but must be a whole number of 0 or more.</source>
   <translation>seed es {seed!r}, pero debe ser un número entero de 0 o más.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>Only the exact method gives the probabilities of states.</source>
   <translation>Solo el método exacto da las probabilidades de los estados.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>start has {total} units, but the system has {units}. Leave it out.</source>
   <translation>start tiene {total} unidades, pero el sistema tiene {units}. Omítalo.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_solve.py" />
   <source>The formula for one unit gives no states. Its workload says as much.</source>
   <translation>La fórmula para una unidad no da estados. Su carga de trabajo dice lo mismo.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_stability.py" />
   <source>The units can finish {capacity:.4g} calls per unit of time, but {calls:.4g} arrive, so the queue would grow without end. Add units, or limit the queue.</source>
   <translation>Las unidades pueden completar {capacity:.4g} llamadas por unidad de tiempo, pero llegan {calls:.4g}, así que la cola crecería sin fin. Añada unidades o limite la cola.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_stability.py" />
   <source>Units {group} can finish {capacity:.4g} calls per unit of time, but {calls:.4g} arrive that no other unit may take, so the queue would grow without end. Add units, or limit the queue.</source>
   <translation>Las unidades {group} pueden completar {capacity:.4g} llamadas por unidad de tiempo, pero llegan {calls:.4g} que ninguna otra puede atender, así que la cola crecería sin fin. Añada unidades o limite la cola.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_stationary.py" />
   <source>The exact model's equations were still out by {size:.1e}. Use the simulation.</source>
   <translation>Las ecuaciones del modelo exacto aún se desviaban en {size:.1e}. Use la simulación.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>one for each unit</source>
   <translation>uno por unidad</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>units by atoms</source>
   <translation>unidades por átomos</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>Every call rate is 0. Give at least one atom a rate above 0.</source>
   <translation>Todas las tasas de llamadas son 0. Dé al menos a un átomo una tasa mayor que 0.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>Give either service_rates or service_times.</source>
   <translation>Indique service_rates o service_times.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>Give either travel, or both positions and position_travel.</source>
   <translation>Indique travel, o bien positions y position_travel.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>positions by atoms</source>
   <translation>posiciones por átomos</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>units by positions</source>
   <translation>unidades por posiciones</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>The sum of positions</source>
   <translation>La suma de positions</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>atoms by atoms</source>
   <translation>átomos por átomos</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>a number, or inf for never</source>
   <translation>un número, o inf para nunca</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>inf, as travel is inf</source>
   <translation>inf, pues travel es inf</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>No unit can be sent to any atom that has calls. Check the infs.</source>
   <translation>No se puede enviar ninguna unidad a ningún átomo con llamadas. Revise los inf.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>assignment chooses among the units' own queues, so needs queue="per_unit".</source>
   <translation>assignment elige entre las colas propias de las unidades, así que necesita queue="per_unit".</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>0, as the unit is never sent</source>
   <translation>0, pues la unidad nunca se envía</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>The sum of assignment</source>
   <translation>La suma de assignment</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>above 0</source>
   <translation>mayor que 0</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>finite</source>
   <translation>finito</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_system.py" />
   <source>Give both own_work_rates and own_work_times, or neither.</source>
   <translation>Indique own_work_rates y own_work_times, o ninguno.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_timing.py" />
   <source>The time to measure</source>
   <translation>El tiempo que medir</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_timing.py" />
   <source>Percentiles for this patrol</source>
   <translation>El cálculo de percentiles de esta patrulla</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_waiting.py" />
   <source>A queue of {places} places</source>
   <translation>Una cola de {places} plazas</translation>
  </message>
  <message>
   <location filename="../engine/queueing/_waiting.py" />
   <source>Give it fewer places.</source>
   <translation>Dele menos plazas.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/simulation/_run.py" />
   <source>The simulation</source>
   <translation>La simulación</translation>
  </message>
  <message>
   <location filename="../engine/queueing/simulation/_run.py" />
   <source>The simulated queue kept growing, so some units get more work than they can do. Add units, or let fewer calls wait.</source>
   <translation>La cola simulada no dejó de crecer, así que algunas unidades reciben más trabajo del que pueden hacer. Añada unidades o deje esperar menos llamadas.</translation>
  </message>
  <message>
   <location filename="../engine/queueing/simulation/_run.py" />
   <source>The simulation would take too long to settle: the units are too close to full load, or their service times too far apart. Add units, or let fewer calls wait.</source>
   <translation>La simulación tardaría demasiado en estabilizarse: las unidades están muy cerca de la plena carga, o sus tiempos de servicio son muy dispares. Añada unidades o deje esperar menos llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Hexagons</source>
   <translation>Hexágonos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Squares</source>
   <translation>Cuadrados</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>The areas themselves, merged</source>
   <translation>Las propias áreas, fusionadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>&lt;p&gt;Makes neighbourhoods (atoms) where you have none: a grid over a boundary or over past calls. It can also merge very many small areas.&lt;/p&gt; &lt;p&gt;Each gets a point where its calls or people are, in the fields point_lon and point_lat, from which the other tools then measure travel.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Crea barrios (átomos) donde no los tiene: una cuadrícula sobre un límite o sobre llamadas pasadas. También puede fusionar muchas áreas pequeñas.&lt;/p&gt; &lt;p&gt;Cada uno recibe un punto donde están sus llamadas o su gente, en los campos point_lon y point_lat, desde el que las demás herramientas miden el viaje.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Build neighbourhoods</source>
   <translation>Crear barrios</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Makes a grid of atoms, or merges small ones.</source>
   <translation>Crea una cuadrícula de átomos o fusiona los pequeños.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Boundary, or small areas</source>
   <translation>Límite, o áreas pequeñas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>With none, the grid covers the calls.</source>
   <translation>Sin él, la cuadrícula cubre las llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Their field of population or calls</source>
   <translation>Su campo de población o de llamadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>It is shared out, into the field "demand".</source>
   <translation>Se reparte en el campo "demand".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Past calls</source>
   <translation>Llamadas pasadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>They are counted in the field "calls".</source>
   <translation>Se cuentan en el campo "calls".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Water</source>
   <translation>Agua</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>It is cut out of the atoms.</source>
   <translation>Se recorta de los átomos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Shape</source>
   <translation>Forma</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Merged areas keep their own outlines.</source>
   <translation>Las áreas fusionadas conservan sus contornos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>About this many atoms</source>
   <translation>Número aproximado de átomos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Use several for each station.</source>
   <translation>Use varios por base.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>…or of this size (metres)</source>
   <translation>…o de este tamaño (metros)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Each has the area of a square of this side.</source>
   <translation>Cada uno tiene el área de un cuadrado de este lado.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Neighbourhoods</source>
   <translation>Barrios</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/atoms.py" />
   <source>Their ids are in atom_id.</source>
   <translation>Sus ids están en atom_id.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/base.py" />
   <source>As the numbers show</source>
   <translation>Según muestren los números</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/base.py" />
   <source>Point, as in 1,234.5</source>
   <translation>Punto, como en 1,234.5</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/base.py" />
   <source>Comma, as in 1.234,5</source>
   <translation>Coma, como en 1.234,5</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/base.py" />
   <source>"{label}" has no effect, since {reason}.</source>
   <translation>"{label}" no tiene efecto, pues {reason}.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Change in workload (points)</source>
   <translation>Cambio en la carga de trabajo (puntos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Moves</source>
   <translation>Traslados</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Change in mean response</source>
   <translation>Cambio en la respuesta media</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Before and after</source>
   <translation>Antes y después</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Findings and warnings</source>
   <translation>Conclusiones y avisos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Change in mean response (minutes)</source>
   <translation>Cambio en la respuesta media (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Change in the share within the target</source>
   <translation>Cambio en la proporción dentro de la meta</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>&lt;p&gt;Shows who gains and who loses if one plan gives way to another, by neighbourhood and by station. Both must have the same neighbourhoods.&lt;/p&gt; &lt;p&gt;Each change is the other plan's figure less the first's. A change that a simulation's own error could explain is marked as within the noise.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Muestra quién gana y quién pierde si un plan sustituye a otro, por barrio y por base. Ambos deben tener los mismos barrios.&lt;/p&gt; &lt;p&gt;Cada cambio es la cifra del otro plan menos la del primero. Un cambio que el propio error de una simulación podría explicar se marca como dentro del ruido.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Compare two plans</source>
   <translation>Comparar dos planes</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Shows who gains and who loses.</source>
   <translation>Muestra quién gana y quién pierde.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Plan (before)</source>
   <translation>Plan (antes)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>The baseline.</source>
   <translation>La referencia.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Other plan (after)</source>
   <translation>Otro plan (después)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>The plan that would replace it.</source>
   <translation>El plan que lo sustituiría.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>Differences</source>
   <translation>Diferencias</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>One file of styled layers.</source>
   <translation>Un archivo de capas con estilo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/compare.py" />
   <source>What the results say</source>
   <translation>Qué dicen los resultados</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The closest on average (expected MCM)</source>
   <translation>La más cercana en promedio (MCM esperado)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The one whose beat's centre is closest to the call (MCM)</source>
   <translation>Aquella cuyo centro de sector está más cerca de la llamada (MCM)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The one whose centre is closest to the centre of the call's district (SCM)</source>
   <translation>Aquella cuyo centro está más cerca del centro del distrito de la llamada (SCM)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The closest on average to the call's whole district (expected SCM)</source>
   <translation>La más cercana en promedio a todo el distrito de la llamada (SCM esperado)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Any, at random</source>
   <translation>Cualquiera, al azar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Dispatch: of the free units, send</source>
   <translation>Despacho: de las unidades libres, enviar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>It orders the units wherever districts and run cards do not.</source>
   <translation>Ordena las unidades donde no lo hacen los distritos ni las listas de despacho.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Run cards: a table</source>
   <translation>Listas de despacho: una tabla</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Rows of atom_id, unit_id and order, where 1 goes first. Equal orders share the calls.</source>
   <translation>Filas de atom_id, unit_id y order, donde 1 va primero. A igual orden se reparten las llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Run cards: …or a field of the neighbourhoods</source>
   <translation>Listas de despacho: …o un campo de los barrios</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Station ids in the order in which they are called, such as "E1, E7, E3".</source>
   <translation>Ids de las bases en el orden en que se llaman, como "E1, E7, E3".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Districts: a layer</source>
   <translation>Distritos: una capa</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Where each station's units go first. They may overlap. One without a unit is shared by those that border it.</source>
   <translation>Adónde van primero las unidades de cada base. Pueden solaparse. Uno sin unidad se reparte entre los colindantes.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Districts: their station id field</source>
   <translation>Distritos: su campo de id de base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The default is "unit_id".</source>
   <translation>Por defecto, "unit_id".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Districts: their field of weights where they overlap</source>
   <translation>Distritos: su campo de pesos donde se solapan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>For units with their own queues. With 3 and 1, the first gets 3 calls in 4 when both are free or both are busy.</source>
   <translation>Para unidades con cola propia. Con 3 y 1, la primera recibe 3 de cada 4 llamadas cuando ambas están libres o ambas ocupadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Districts: …or a field of the neighbourhoods</source>
   <translation>Distritos: …o un campo de los barrios</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The id of each one's own station, or a list of several.</source>
   <translation>El id de la base de cada uno, o una lista de varias.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Districts and beats: their own unit goes first</source>
   <translation>Distritos y sectores: su propia unidad va primero</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Even if another free unit is closer.</source>
   <translation>Aunque otra unidad libre esté más cerca.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Backup: none from beyond the district, beat or run card</source>
   <translation>Apoyo: ninguno de fuera del distrito, sector o lista de despacho</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>A call then waits, or is passed on, even though other units are free.</source>
   <translation>La llamada espera o se deriva, aunque haya otras unidades libres.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Backup: only this many units may answer a neighbourhood</source>
   <translation>Apoyo: solo este número de unidades puede atender un barrio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>The first choice counts as one. If not set, any unit may.</source>
   <translation>La primera opción cuenta como una. Si no se indica, puede ir cualquiera.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Backup: only from within (minutes)</source>
   <translation>Apoyo: solo desde menos de (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>A unit that is further away is not sent, unless none is closer.</source>
   <translation>No se envía una unidad más lejana, salvo que no haya otra más cerca.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Backup: field of units of last resort</source>
   <translation>Apoyo: campo de unidades de último recurso</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/dispatch_rules.py" />
   <source>Yes, true or 1 for a unit, such as a supervisor, that goes only when no other is free.</source>
   <translation>Yes, true o 1 para una unidad, como un supervisor, que solo va cuando no hay otra libre.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Balance the workloads</source>
   <translation>Equilibrar las cargas de trabajo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Cut travel</source>
   <translation>Reducir el viaje</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>&lt;p&gt;Redraws the districts in which each station is sent first, and the order in which the others back it up. No station moves, and each district is in one piece.&lt;/p&gt; &lt;p&gt;The new plan has the run cards to put it into practice, the neighbourhoods that change district, and the trade-off between balance and travel. For up to 14 units it also says how far it is from the best possible dispatcher.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Redibuja los distritos a los que cada base se envía primero, y el orden en que las demás la apoyan. No se mueve ninguna base, y cada distrito es de una pieza.&lt;/p&gt; &lt;p&gt;El nuevo plan trae las listas de despacho para aplicarlo, los barrios que cambian de distrito y el compromiso entre equilibrio y viaje. Hasta 14 unidades, dice también cuánto dista del mejor despachador posible.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Busiest less least busy unit (0 to 1)</source>
   <translation>Unidad más ocupada menos la menos ocupada (0 a 1)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Redraw districts</source>
   <translation>Redibujar distritos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Moves district boundaries to balance workloads or to cut travel.</source>
   <translation>Mueve los límites de los distritos para equilibrar cargas o reducir el viaje.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Aim</source>
   <translation>Objetivo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>The trade-off is given either way.</source>
   <translation>El compromiso se muestra en ambos casos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Most extra travel, for the sake of balance (%)</source>
   <translation>Máximo viaje adicional a cambio de equilibrio (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>As a share of the given plan's mean travel.</source>
   <translation>Como proporción del viaje medio del plan dado.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Neighbourhoods that keep their station</source>
   <translation>Barrios que conservan su base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/districts.py" />
   <source>Points in them or polygons over them. Or select some, and tick "Selected features only".</source>
   <translation>Puntos dentro de ellos o polígonos encima. O seleccione algunos y marque "Objetos seleccionados solamente".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Its station</source>
   <translation>Su base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>The scene of its last call</source>
   <translation>El lugar de su último servicio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Exponential</source>
   <translation>Exponenciales</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Lognormal</source>
   <translation>Lognormales</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Gamma</source>
   <translation>Gamma</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>All the same</source>
   <translation>Todos iguales</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>&lt;p&gt;A drive-time map assumes that the closest unit is free. This predicts what happens when it often is not: how busy each unit is, who really answers where, and how long each neighbourhood waits.&lt;/p&gt; &lt;p&gt;Choose the neighbourhoods (called &lt;i&gt;atoms&lt;/i&gt;), the stations and the roads. Then type how many calls arrive, and how long one keeps a unit busy.&lt;/p&gt; &lt;h3&gt;Results&lt;/h3&gt; &lt;p&gt;One GeoPackage, the &lt;i&gt;plan&lt;/i&gt;, which loads as a group of styled layers. The log ends with what the results say. &lt;i&gt;Workload&lt;/i&gt; is the share of time that a unit is busy. Its &lt;i&gt;district&lt;/i&gt; is where it is sent first. &lt;i&gt;Response&lt;/i&gt; is waiting plus travel, and any call handling and turnout that you set under Advanced.&lt;/p&gt; &lt;h3&gt;Assumptions&lt;/h3&gt; &lt;p&gt;Calls arrive at random at a steady rate, and each gets the closest free unit. So evaluate the busy and the quiet hours separately. Under Advanced you can add districts, run cards, types of call and of unit, and hospitals.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Un mapa de isócronas supone que la unidad más cercana está libre. Esto predice qué ocurre cuando a menudo no lo está: lo ocupada que está cada unidad, quién atiende realmente dónde y cuánto espera cada barrio.&lt;/p&gt; &lt;p&gt;Elija los barrios (llamados &lt;i&gt;átomos&lt;/i&gt;), las bases y las vías. Luego escriba cuántas llamadas llegan y cuánto tiempo ocupa cada una a una unidad.&lt;/p&gt; &lt;h3&gt;Resultados&lt;/h3&gt; &lt;p&gt;Un GeoPackage, el &lt;i&gt;plan&lt;/i&gt;, que se carga como un grupo de capas con estilo. El registro termina con lo que dicen los resultados. La &lt;i&gt;carga de trabajo&lt;/i&gt; es la proporción del tiempo que una unidad está ocupada. Su &lt;i&gt;distrito&lt;/i&gt; es adonde se envía primero. La &lt;i&gt;respuesta&lt;/i&gt; es la espera más el viaje, y la gestión de la llamada y la salida que indique en Parámetros avanzados.&lt;/p&gt; &lt;h3&gt;Supuestos&lt;/h3&gt; &lt;p&gt;Las llamadas llegan al azar a un ritmo constante, y cada una recibe la unidad libre más cercana. Evalúe, pues, por separado las horas punta y las tranquilas. En Parámetros avanzados puede añadir distritos, listas de despacho, tipos de llamada y de unidad, y hospitales.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Evaluate a deployment</source>
   <translation>Evaluar un despliegue</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Predicts workloads and response times when the closest unit may be busy.</source>
   <translation>Predice cargas de trabajo y tiempos de respuesta cuando la unidad más cercana puede estar ocupada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Neighbourhoods (atoms)</source>
   <translation>Barrios (átomos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Small areas where calls arise, such as census tracts or grid cells, in any CRS.</source>
   <translation>Áreas pequeñas donde surgen las llamadas, como secciones censales o celdas, en cualquier SRC.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Neighbourhood id field</source>
   <translation>Campo de id del barrio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Else the feature id is used.</source>
   <translation>Si no, se usa el id de la entidad.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Spread calls by this field</source>
   <translation>Repartir las llamadas según este campo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>A count such as population or last year's calls. Only the proportions matter.</source>
   <translation>Un recuento, como la población o las llamadas del año pasado. Solo importan las proporciones.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>…or as these past incidents</source>
   <translation>…o según estos incidentes pasados</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>A point for each past call. They are counted in each neighbourhood.</source>
   <translation>Un punto por llamada pasada. Se cuentan en cada barrio.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Calls in the whole area (per hour)</source>
   <translation>Llamadas en toda la zona (por hora)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>For the hours that you are planning. A year's calls divided by 8,760 is the average.</source>
   <translation>Para las horas que planifica. Las llamadas de un año entre 8760 dan la media.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Stations (units)</source>
   <translation>Bases (unidades)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Points where free units wait, or the beat polygons that they patrol.</source>
   <translation>Puntos donde esperan las unidades libres, o los polígonos de los sectores que patrullan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Station id field</source>
   <translation>Campo de id de la base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Field of units at each station</source>
   <translation>Campo de unidades en cada base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Else each station has one.</source>
   <translation>Si no, cada base tiene una.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Time on a call, besides travel to it (minutes)</source>
   <translation>Tiempo por llamada, sin el viaje de ida (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>On average, from arriving until free again at the station: at the scene, at the hospital and driving back.</source>
   <translation>En promedio, desde que llega hasta que vuelve a estar libre en la base: en el lugar, en el hospital y de regreso.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Add travel to the time on a call</source>
   <translation>Sumar el viaje al tiempo por llamada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Turn this off if your time on a call already includes the drive to it.</source>
   <translation>Desactívelo si su tiempo por llamada ya incluye el viaje de ida.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Add each trip's own travel, not the unit's average</source>
   <translation>Sumar el viaje propio de cada servicio, no la media de la unidad</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>This is truer when many calls wait, and takes longer to run.</source>
   <translation>Es más fiel cuando esperan muchas llamadas, y tarda más.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Most calls that can wait at once</source>
   <translation>Máximo de llamadas en espera a la vez</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Further calls are passed on. If not set, there is no limit.</source>
   <translation>Las demás se derivan. Si no se indica, no hay límite.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>A unit goes to a waiting call from</source>
   <translation>Una unidad va a una llamada en espera desde</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>The scene suits police, who clear there. The station suits units that restock first.</source>
   <translation>El lugar conviene a la policía, que queda libre allí. La base, a las unidades que antes reponen material.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Times on a call are</source>
   <translation>Los tiempos por llamada son</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Real ones usually vary less than exponential ones, which shortens waits.</source>
   <translation>Los reales suelen variar menos que los exponenciales, lo que acorta las esperas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Spread of lognormal or gamma times (%)</source>
   <translation>Dispersión de los tiempos lognormales o gamma (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>Their standard deviation, as a percentage of their mean.</source>
   <translation>Su desviación típica, como porcentaje de su media.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>A unit's own queue has no limit. Clear "Most calls that can wait at once", or let calls wait for the first free unit.</source>
   <translation>La cola propia de una unidad no tiene límite. Borre "Máximo de llamadas en espera a la vez", o haga que las llamadas esperen a la primera unidad libre.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>no call waits</source>
   <translation>ninguna llamada espera</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/evaluate.py" />
   <source>times on a call are not lognormal or gamma</source>
   <translation>los tiempos por llamada no son lognormales ni gamma</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: call id</source>
   <translation>Columna: id de llamada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: unit sent</source>
   <translation>Columna: unidad enviada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: type of call</source>
   <translation>Columna: tipo de llamada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: neighbourhood id, if there are no coordinates</source>
   <translation>Columna: id del barrio, si no hay coordenadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: date, if the times have none</source>
   <translation>Columna: fecha, si las horas no la llevan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: time received</source>
   <translation>Columna: hora de recepción</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: time dispatched</source>
   <translation>Columna: hora de despacho</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: time en route</source>
   <translation>Columna: hora de salida</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: time on scene</source>
   <translation>Columna: hora de llegada al lugar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Column: time available again</source>
   <translation>Columna: hora en que vuelve a estar disponible</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>As the dates show</source>
   <translation>Según muestren las fechas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Day first</source>
   <translation>Primero el día</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Month first</source>
   <translation>Primero el mes</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Auto</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Scale the source's times</source>
   <translation>Escalar los tiempos de la fuente</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Fit a curve: short trips are slower</source>
   <translation>Ajustar una curva: los viajes cortos son más lentos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Leave them as they are</source>
   <translation>Dejarlos como están</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>&lt;p&gt;Makes a plan from an export of your dispatch system. It estimates where and how often calls arise, how long each step takes, and who is really sent.&lt;/p&gt; &lt;p&gt;The log may be a layer, a CSV file or an Excel file, with a row for each call or for each unit's response. Its columns are guessed, and the guesses are listed. Correct any under Advanced.&lt;/p&gt; &lt;h3&gt;Backtest&lt;/h3&gt; &lt;p&gt;A second fit uses only the earlier calls, and is scored on the later ones. The results say where it is off.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Crea un plan a partir de una exportación de su sistema de despacho. Estima dónde y con qué frecuencia surgen las llamadas, cuánto dura cada paso y a quién se envía realmente.&lt;/p&gt; &lt;p&gt;El registro puede ser una capa, un CSV o un Excel, con una fila por llamada o por respuesta de cada unidad. Sus columnas se deducen y se listan. Corríjalas en Parámetros avanzados.&lt;/p&gt; &lt;h3&gt;Prueba retrospectiva&lt;/h3&gt; &lt;p&gt;Un segundo ajuste usa solo las llamadas anteriores y se evalúa con las posteriores. Los resultados dicen dónde falla.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Fit a plan to past calls</source>
   <translation>Ajustar un plan a llamadas pasadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Estimates a plan from a log of calls, and tests it on the later ones.</source>
   <translation>Estima un plan a partir de un registro de llamadas y lo prueba con las posteriores.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Log of calls</source>
   <translation>Registro de llamadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>With times, and points, coordinates or the ids of neighbourhoods.</source>
   <translation>Con horas, y puntos, coordenadas o los ids de los barrios.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>With none, a grid of hexagons is made over the calls.</source>
   <translation>Sin ellos, se crea una cuadrícula de hexágonos sobre las llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Points, or a table with columns of coordinates.</source>
   <translation>Puntos, o una tabla con columnas de coordenadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>The log's units are matched to it.</source>
   <translation>Las unidades del registro se cotejan con él.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Field of what the log calls its units</source>
   <translation>Campo de cómo llama el registro a sus unidades</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Such as "M1, M7", if that is not its id.</source>
   <translation>Como "M1, M7", si ese no es su id.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Periods of the day start at</source>
   <translation>Los periodos del día empiezan a las</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Such as "7, 19". Each gets its own demand, speeds and units on duty.</source>
   <translation>Como "7, 19". Cada uno tiene su demanda, velocidades y unidades de servicio.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Predicted against observed, in the backtest.</source>
   <translation>Lo previsto frente a lo observado, en la prueba retrospectiva.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Backtest: share of dispatches on the wrong station</source>
   <translation>Prueba retrospectiva: proporción de despachos en la base equivocada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Backtest: error in mean travel (0.1 is 10% too long)</source>
   <translation>Prueba retrospectiva: error del viaje medio (0,1 es un 10% de más)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>If not set, it is guessed. Type "-" if there is none.</source>
   <translation>Si no se indica, se deduce. Escriba "-" si no existe.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Order of dates</source>
   <translation>Orden de las fechas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>For dates such as 01/02/2024.</source>
   <translation>Para fechas como 01/02/2024.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Time zone</source>
   <translation>Zona horaria</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Such as America/Edmonton. It allows for changes of the clocks, and turns UTC into local time.</source>
   <translation>Como Europe/Madrid. Tiene en cuenta los cambios de hora y convierte UTC en hora local.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Where calls are few, lean on this field</source>
   <translation>Donde hay pocas llamadas, apoyarse en este campo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Such as population. The default is the neighbours' calls.</source>
   <translation>Como la población. Por defecto, las llamadas de los vecinos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Fields of the units on duty in each period</source>
   <translation>Campos de las unidades de servicio en cada periodo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Their names, with commas between, in the order of the periods.</source>
   <translation>Sus nombres, separados por comas, en el orden de los periodos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Fit travel times</source>
   <translation>Ajustar los tiempos de viaje</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Auto takes the curve if it is clearly better.</source>
   <translation>Automático toma la curva si es claramente mejor.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Learn the run cards, and time out of service</source>
   <translation>Aprender las listas de despacho y el tiempo fuera de servicio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Otherwise the closest free unit goes.</source>
   <translation>Si no, va la unidad libre más cercana.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Backtest: share of the log's time to fit on (%)</source>
   <translation>Prueba retrospectiva: parte del tiempo del registro para ajustar (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>With 100 there is no backtest. The plan itself is fitted on the whole log.</source>
   <translation>Con 100 no hay prueba retrospectiva. El plan en sí se ajusta con todo el registro.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fit.py" />
   <source>Only for a log that does not say when units were free again.</source>
   <translation>Solo para un registro que no dice cuándo quedaron libres las unidades.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Response target (minutes)</source>
   <translation>Meta de respuesta (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>If not set, the plan's.</source>
   <translation>Si no se indica, la del plan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Share of calls that must meet the target (%)</source>
   <translation>Proporción de llamadas que deben cumplir la meta (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>If not set, the plan's. A call that gets no unit misses the target.</source>
   <translation>Si no se indica, la del plan. Una llamada sin unidad incumple la meta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Longest 90th percentile of response (minutes)</source>
   <translation>Máximo percentil 90 de la respuesta (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Over the calls that get a unit. The percentile can be changed under Advanced.</source>
   <translation>Sobre las llamadas que reciben unidad. El percentil se puede cambiar en Parámetros avanzados.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Longest mean response (minutes)</source>
   <translation>Máxima respuesta media (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Over the calls that get a unit.</source>
   <translation>Sobre las llamadas que reciben unidad.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Highest workload of any unit (%)</source>
   <translation>Máxima carga de trabajo de una unidad (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>The share of time that it is busy.</source>
   <translation>La proporción del tiempo que está ocupada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>&lt;p&gt;Finds the fewest units, and where they should wait, that meet every limit that you set. If you set none, it uses the plan's own standard.&lt;/p&gt; &lt;p&gt;It also gives a curve of performance against the size of the fleet, and how much calls can grow before the standard is missed. If no number of units at these sites would do, it says so.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Halla el mínimo de unidades, y dónde deben esperar, que cumple todos los límites que fije. Si no fija ninguno, usa el estándar del plan.&lt;/p&gt; &lt;p&gt;Da también una curva de rendimiento según el tamaño de la flota, y cuánto pueden crecer las llamadas antes de incumplir el estándar. Si ningún número de unidades en estos sitios bastaría, lo dice.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Units needed</source>
   <translation>Unidades necesarias</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Growth in calls that it can take (0.1 is 10%)</source>
   <translation>Crecimiento de llamadas que admite (0,1 es el 10%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Size the fleet</source>
   <translation>Dimensionar la flota</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>Finds the fewest units that meet a standard.</source>
   <translation>Halla el mínimo de unidades que cumple un estándar.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>The percentile to limit (%)</source>
   <translation>El percentil que limitar (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>In place of the 90th.</source>
   <translation>En lugar del 90.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>all may move</source>
   <translation>pueden moverse todas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/fleet.py" />
   <source>the percentile has no limit in minutes</source>
   <translation>el percentil no tiene límite en minutos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/geopackage.py" />
   <source>Add its layers to the project</source>
   <translation>Añadir sus capas al proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/geopackage.py" />
   <source>Turn this off for a step in the middle of a model.</source>
   <translation>Desactívelo en un paso intermedio de un modelo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/geopackage.py" />
   <source>The output would replace "{file}", which holds the input "{input}". Choose another file for it.</source>
   <translation>La salida sustituiría a "{file}", que contiene la entrada "{input}". Elija otro archivo para ella.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/geopackage.py" />
   <source>"{file}" is in use, so the output is "{saved}".</source>
   <translation>"{file}" está en uso, así que la salida es "{saved}".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Types of call: a table</source>
   <translation>Tipos de llamada: una tabla</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>A row for each type, with the fields "type" and "share". Optional fields: service_min, target_min, priority (1 goes first), units (such as "2" or "1 ALS + 1 BLS"), eligible and prefer (types of unit, or station ids), demand (a field of the neighbourhoods), transported (0 to 1) and carried_by.</source>
   <translation>Una fila por tipo, con los campos "type" y "share". Campos opcionales: service_min, target_min, priority (1 va primero), units (como "2" o "1 ALS + 1 BLS"), eligible y prefer (tipos de unidad o ids de base), demand (un campo de los barrios), transported (0 a 1) y carried_by.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Units: field of their type</source>
   <translation>Unidades: campo de su tipo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Such as ALS or BLS. For two types at one station, give it a feature for each.</source>
   <translation>Como ALS o BLS. Para dos tipos en una base, ponga una entidad por cada uno.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Units: field of their own time on a call (minutes)</source>
   <translation>Unidades: campo de su propio tiempo por llamada (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>It replaces the time above. A type of call's own time replaces both.</source>
   <translation>Sustituye al tiempo de arriba. El tiempo propio de un tipo de llamada sustituye a ambos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Own work: field of how often it comes up (per hour)</source>
   <translation>Trabajo propio: campo de su frecuencia (por hora)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>For each unit: traffic stops, say, or patients who walk in. It is dropped if the unit is busy.</source>
   <translation>Por unidad: controles de tráfico, por ejemplo, o pacientes que acuden. Se descarta si la unidad está ocupada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Own work: field of how long it takes (minutes)</source>
   <translation>Trabajo propio: campo de su duración (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>The unit takes no call meanwhile.</source>
   <translation>Mientras tanto, la unidad no atiende llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Hospitals: a layer</source>
   <translation>Hospitales: una capa</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>The drive to the closest one, the time there and the drive back are added to the time on a call, so leave them out of that.</source>
   <translation>El viaje al más cercano, el tiempo allí y el regreso se suman al tiempo por llamada, así que no los incluya en él.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Hospitals: share of calls that go there (%)</source>
   <translation>Hospitales: proporción de llamadas que van allí (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Unless a type of call has its own.</source>
   <translation>Salvo que un tipo de llamada tenga la suya.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Hospitals: time there (minutes)</source>
   <translation>Hospitales: tiempo allí (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>From arriving until ready to leave.</source>
   <translation>Desde la llegada hasta estar lista para salir.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Patrol: field of the time spent in each neighbourhood</source>
   <translation>Patrulla: campo del tiempo pasado en cada barrio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Only the proportions within a beat matter. The default is the calls.</source>
   <translation>Solo importan las proporciones dentro de un sector. Por defecto, las llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Patrol: speed (km/h)</source>
   <translation>Patrulla: velocidad (km/h)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>It sets how often a patrol passes, and not the drive to a call.</source>
   <translation>Determina cada cuánto pasa una patrulla, no el viaje a una llamada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>Patrol: field of each neighbourhood's street length (km)</source>
   <translation>Patrulla: campo de la longitud de calles de cada barrio (km)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>The default is measured from the roads.</source>
   <translation>Por defecto se mide en las vías.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/kinds_of_work.py" />
   <source>no hospitals are chosen</source>
   <translation>no se eligieron hospitales</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The mean response</source>
   <translation>La respuesta media</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The share of calls within the target</source>
   <translation>La proporción de llamadas dentro de la meta</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>As in the plan</source>
   <translation>Como en el plan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>A reserve unit from elsewhere answers</source>
   <translation>Atiende una unidad de reserva de otro lugar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The call waits, and a unit goes from its last scene</source>
   <translation>La llamada espera, y una unidad va desde su último servicio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The call waits, and a unit goes from its station</source>
   <translation>La llamada espera, y una unidad va desde su base</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>&lt;p&gt;Finds better places for a plan's units to wait, allowing for how often they are busy. It can move some or all of them, add units, or close some.&lt;/p&gt; &lt;p&gt;The new plan is never worse than the given one with as many units. It comes with the moves, and a table of figures before and after.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Halla mejores lugares de espera para las unidades de un plan, teniendo en cuenta cuánto están ocupadas. Puede mover algunas o todas, añadir unidades o cerrar algunas.&lt;/p&gt; &lt;p&gt;El nuevo plan nunca es peor que el dado con las mismas unidades. Incluye los traslados y una tabla de cifras de antes y después.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Units moved</source>
   <translation>Unidades movidas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Find better stations</source>
   <translation>Buscar mejores bases</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Moves, adds or closes units, allowing for how often they are busy.</source>
   <translation>Mueve, añade o cierra unidades, teniendo en cuenta cuánto están ocupadas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Improve</source>
   <translation>Mejorar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The target is the plan's own.</source>
   <translation>La meta es la del plan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Add this many units</source>
   <translation>Añadir este número de unidades</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>At the best sites.</source>
   <translation>En los mejores sitios.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>…or close this many units</source>
   <translation>…o cerrar este número de unidades</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Those least missed.</source>
   <translation>Las que menos falta hagan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>all may move, but none when units are added or closed</source>
   <translation>pueden moverse todas, pero ninguna si se añaden o cierran unidades</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>When all units are busy</source>
   <translation>Cuando todas las unidades están ocupadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>The figures before and after both use this.</source>
   <translation>Se usa en las cifras de antes y de después.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Response of a reserve unit (minutes)</source>
   <translation>Respuesta de una unidad de reserva (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>A call that none of the plan's units answers counts as this. The default is twice the target.</source>
   <translation>Así cuenta una llamada que no atiende ninguna unidad del plan. Por defecto, el doble de la meta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>Searches to run</source>
   <translation>Búsquedas que ejecutar</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/locate.py" />
   <source>One starts from the plan, and the rest at random. More may find a better plan.</source>
   <translation>Una parte del plan y las demás al azar. Con más puede salir un plan mejor.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>To suit the region</source>
   <translation>Según la región</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Landscape</source>
   <translation>Horizontal</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Portrait</source>
   <translation>Vertical</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Letter</source>
   <translation>Carta</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>&lt;p&gt;Makes a finished map of a plan, with a legend, a scale bar, the key figures and the assumptions.&lt;/p&gt; &lt;p&gt;The layout stays in the project, under &lt;i&gt;Project &gt; Layouts&lt;/i&gt;, where you can edit it and export it again.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Crea un mapa acabado de un plan, con leyenda, barra de escala, cifras clave y supuestos.&lt;/p&gt; &lt;p&gt;La composición queda en el proyecto, en &lt;i&gt;Proyecto &gt; Composiciones&lt;/i&gt;, donde puede editarla y exportarla de nuevo.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Print a map</source>
   <translation>Imprimir un mapa</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>A finished map of a plan, as PDF, PNG or SVG.</source>
   <translation>Un mapa acabado de un plan, en PDF, PNG o SVG.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Theme</source>
   <translation>Tema</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>The last two need a baseline.</source>
   <translation>Los dos últimos necesitan una referencia.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Paper</source>
   <translation>Papel</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Larger paper has room for more labels.</source>
   <translation>En un papel mayor caben más etiquetas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Orientation</source>
   <translation>Orientación</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>A wide region gets a wide page.</source>
   <translation>Una región ancha recibe una página ancha.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>A page for each district</source>
   <translation>Una página por distrito</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>One PDF of many pages, or numbered PNG or SVG files.</source>
   <translation>Un PDF de varias páginas, o archivos PNG o SVG numerados.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Keep the layout in the project</source>
   <translation>Conservar la composición en el proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Its layers are kept too, in a group that is turned off.</source>
   <translation>También se conservan sus capas, en un grupo desactivado.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Map</source>
   <translation>Mapa</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>PDF, PNG or SVG.</source>
   <translation>PDF, PNG o SVG.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Name of the layout</source>
   <translation>Nombre de la composición</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>The theme "{theme}" compares two plans. Choose a baseline too.</source>
   <translation>El tema "{theme}" compara dos planes. Elija también una referencia.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>Map of {name}</source>
   <translation>Mapa de {name}</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/map.py" />
   <source>The pages are "{first}" to "{last}".</source>
   <translation>Las páginas van de "{first}" a "{last}".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Exact</source>
   <translation>Exacto</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Approximate (quick, but puts travel too low)</source>
   <translation>Aproximado (rápido, pero subestima el viaje)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Simulate</source>
   <translation>Simular</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Auto solves exactly where that is quick, and otherwise simulates.</source>
   <translation>Automático resuelve de forma exacta cuando es rápido, y si no, simula.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Precision of a simulation (%)</source>
   <translation>Precisión de una simulación (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>It runs until mean travel and every workload are known this closely, with 95% confidence. Half as much takes four times as long.</source>
   <translation>Corre hasta conocer el viaje medio y cada carga con esta precisión, al 95% de confianza. La mitad tarda cuatro veces más.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>Random seed of a simulation</source>
   <translation>Semilla aleatoria de una simulación</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/method.py" />
   <source>The same seed gives the same figures.</source>
   <translation>La misma semilla da las mismas cifras.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Move at most this many units</source>
   <translation>Mover como máximo este número de unidades</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>If not set, {unset}.</source>
   <translation>Si no se indica, {unset}.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Stations whose units stay</source>
   <translation>Bases cuyas unidades se quedan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Their ids, with commas between.</source>
   <translation>Sus ids, separados por comas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Candidate sites</source>
   <translation>Sitios candidatos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>The default is every neighbourhood. The plan's own stations are always candidates too.</source>
   <translation>Por defecto, todos los barrios. Las bases del plan siempre son también candidatas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Use only the existing stations</source>
   <translation>Usar solo las bases existentes</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>This spreads the units over the plan's stations, empty ones included.</source>
   <translation>Reparte las unidades entre las bases del plan, incluidas las vacías.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Most units at one site</source>
   <translation>Máximo de unidades en un sitio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>If not set, any number may share a site.</source>
   <translation>Si no se indica, cualquier número puede compartir sitio.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>…or a field of each site's capacity</source>
   <translation>…o un campo de la capacidad de cada sitio</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>For existing stations, choose their layer as the candidate sites.</source>
   <translation>Para las bases existentes, elija su capa como sitios candidatos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Candidate id field</source>
   <translation>Campo de id del candidato</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Else the feature id.</source>
   <translation>Si no, el id de la entidad.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Type of any added unit</source>
   <translation>Tipo de las unidades añadidas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>One of the plan's types of unit. The default is the commonest.</source>
   <translation>Uno de los tipos de unidad del plan. Por defecto, el más común.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>Drop the districts and run cards</source>
   <translation>Descartar los distritos y las listas de despacho</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/moves.py" />
   <source>They cannot follow a unit to a new site. In the new plan, the closest unit goes.</source>
   <translation>No pueden seguir a una unidad a un sitio nuevo. En el nuevo plan va la unidad más cercana.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Share of calls within the target (0 to 1)</source>
   <translation>Proporción de llamadas dentro de la meta (0 a 1)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Share of calls that wait (0 to 1)</source>
   <translation>Proporción de llamadas que esperan (0 a 1)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Share of calls that get no unit (0 to 1)</source>
   <translation>Proporción de llamadas sin unidad (0 a 1)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Plan</source>
   <translation>Plan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>One file with the inputs, the results and their styles.</source>
   <translation>Un archivo con las entradas, los resultados y sus estilos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Plot</source>
   <translation>Gráfico</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>Read the warnings above before you use these figures.</source>
   <translation>Lea los avisos de arriba antes de usar estas cifras.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/plan_output.py" />
   <source>The plan is saved as "{path}". Drag it into QGIS to see it.</source>
   <translation>El plan se guardó como "{path}". Arrástrelo a QGIS para verlo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>The plan to show.</source>
   <translation>El plan que mostrar.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>Baseline to compare it with</source>
   <translation>Referencia con la que compararlo</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>An earlier plan of the same neighbourhoods. Figures then show their change.</source>
   <translation>Un plan anterior de los mismos barrios. Las cifras muestran entonces su cambio.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>The default is the plan's name.</source>
   <translation>Por defecto, el nombre del plan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>Credits for your data</source>
   <translation>Créditos de sus datos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>OpenStreetMap is credited for its own files and downloads. If a road layer comes from it, say so here.</source>
   <translation>Se acredita a OpenStreetMap por sus archivos y descargas. Si una capa de vías procede de él, indíquelo aquí.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>Deployment plan</source>
   <translation>Plan de despliegue</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/publishing.py" />
   <source>Baseline</source>
   <translation>Referencia</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>&lt;p&gt;Writes what a plan says in plain language, with maps, charts and tables, as one HTML file that can be sent on as it is.&lt;/p&gt; &lt;p&gt;The workbook has the figures for every station and neighbourhood.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Escribe en lenguaje llano lo que dice un plan, con mapas, gráficos y tablas, en un solo archivo HTML que se puede enviar tal cual.&lt;/p&gt; &lt;p&gt;El libro de cálculo tiene las cifras de cada base y cada barrio.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>Write a report</source>
   <translation>Escribir un informe</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>A plan in plain language, and its tables for a spreadsheet.</source>
   <translation>Un plan en lenguaje llano, y sus tablas para una hoja de cálculo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>It holds its own pictures.</source>
   <translation>Contiene sus propias imágenes.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>Tables</source>
   <translation>Tablas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>A sheet for each table of the plan.</source>
   <translation>Una hoja por cada tabla del plan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/report.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation>Cancelado. No se escribió nada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Pass the call on</source>
   <translation>Derivar la llamada</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The call waits for the first free unit</source>
   <translation>La llamada espera a la primera unidad libre</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The call waits for one unit, in that unit's own queue</source>
   <translation>La llamada espera a una unidad, en la cola de esa unidad</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The target above</source>
   <translation>La meta de arriba</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>NFPA 1710: travel within 4 minutes for 90% of calls</source>
   <translation>NFPA 1710: viaje de hasta 4 minutos en el 90% de las llamadas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>NHS Category 1: mean response of 7 minutes, and 90% within 15</source>
   <translation>NHS Categoría 1: respuesta media de 7 minutos, y el 90% en 15</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The whole response</source>
   <translation>Toda la respuesta</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Travel alone</source>
   <translation>Solo el viaje</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>A call that is passed on goes to another service, and counts as missing the target.</source>
   <translation>Una llamada derivada pasa a otro servicio y cuenta como fuera de la meta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The results give the share of calls that are reached within this time.</source>
   <translation>Los resultados dan la proporción de llamadas a las que se llega en este tiempo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Standard to meet</source>
   <translation>Estándar que cumplir</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>A named one replaces the target.</source>
   <translation>Uno con nombre sustituye a la meta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The results also give this percentile.</source>
   <translation>Los resultados dan también este percentil.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The target is for</source>
   <translation>La meta se aplica a</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The response is call handling, waiting for a free unit, turnout and travel.</source>
   <translation>La respuesta es la gestión de la llamada, la espera de una unidad libre, la salida y el viaje.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Call handling (minutes)</source>
   <translation>Gestión de la llamada (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>From the call until it is ready for dispatch.</source>
   <translation>Desde la llamada hasta que está lista para el despacho.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Turnout (minutes)</source>
   <translation>Tiempo de salida (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>From dispatch until the unit moves. Count it in the time on a call as well.</source>
   <translation>Desde el despacho hasta que la unidad se mueve. Cuéntelo también en el tiempo por llamada.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>…or a field of turnout by station (minutes)</source>
   <translation>…o un campo de tiempo de salida por base (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Calls then go to the free unit that would arrive first.</source>
   <translation>Las llamadas van entonces a la unidad libre que llegaría primero.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>Scatter of travel times (%)</source>
   <translation>Dispersión de los tiempos de viaje (%)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/response_times.py" />
   <source>The standard deviation of a trip, as a percentage of its mean. With 0, the same trip always takes the same time, which makes percentiles look better than they are.</source>
   <translation>La desviación típica de un viaje, como porcentaje de su media. Con 0, el mismo viaje dura siempre lo mismo, y los percentiles parecen mejores de lo que son.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>&lt;h3&gt;Stopping early&lt;/h3&gt; &lt;p&gt;If you cancel, or the time budget runs out, the best plan so far is finished and saved. The log says where. The same seed otherwise gives the same plan.&lt;/p&gt;</source>
   <translation>&lt;h3&gt;Parar antes&lt;/h3&gt; &lt;p&gt;Si cancela o se agota el tiempo disponible, se termina y se guarda el mejor plan hasta ese momento. El registro dice dónde. Por lo demás, la misma semilla da el mismo plan.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>A file from "Evaluate a deployment", or from another search.</source>
   <translation>Un archivo de "Evaluar un despliegue" o de otra búsqueda.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>Time budget (minutes)</source>
   <translation>Tiempo disponible (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>Most searches end well before it.</source>
   <translation>La mayoría de las búsquedas acaban mucho antes.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>Random seed of the search</source>
   <translation>Semilla aleatoria de la búsqueda</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>Another seed may find another plan that is as good.</source>
   <translation>Otra semilla puede hallar otro plan igual de bueno.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>New plan</source>
   <translation>Nuevo plan</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/search.py" />
   <source>The plan's curve, as a picture.</source>
   <translation>La curva del plan, como imagen.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>Encoding of text files</source>
   <translation>Codificación de los archivos de texto</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>Such as cp1250, for a file that is not Unicode. The default is Windows-1252.</source>
   <translation>Como cp1250, para un archivo que no es Unicode. Por defecto, Windows-1252.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>For numbers that are stored as text.</source>
   <translation>Para números guardados como texto.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>CRS of coordinates in tables</source>
   <translation>SRC de las coordenadas en tablas</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>The default is longitude and latitude.</source>
   <translation>Por defecto, longitud y latitud.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>Swap latitude and longitude</source>
   <translation>Intercambiar latitud y longitud</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/table_forms.py" />
   <source>For every table whose places come from its columns.</source>
   <translation>Para toda tabla cuyos lugares salen de sus columnas.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>&lt;p&gt;Finds the driving time in minutes from every origin to every destination. A polygon is measured from a point inside it. Where there is no route, the time is empty.&lt;/p&gt; &lt;p&gt;The table can be edited, and used as the ready matrix in &lt;i&gt;Evaluate a deployment&lt;/i&gt;.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Halla el tiempo de conducción en minutos de cada origen a cada destino. Un polígono se mide desde un punto interior. Donde no hay ruta, el tiempo queda vacío.&lt;/p&gt; &lt;p&gt;La tabla se puede editar y usar como matriz ya hecha en &lt;i&gt;Evaluar un despliegue&lt;/i&gt;.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Travel time matrix</source>
   <translation>Matriz de tiempos de viaje</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Finds the driving time from every origin to every destination.</source>
   <translation>Halla el tiempo de conducción de cada origen a cada destino.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Origins</source>
   <translation>Orígenes</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Origin id field</source>
   <translation>Campo de id del origen</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Destinations</source>
   <translation>Destinos</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Destination id field</source>
   <translation>Campo de id del destino</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Points or polygons, in any CRS.</source>
   <translation>Puntos o polígonos, en cualquier SRC.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Travel times (minutes)</source>
   <translation>Tiempos de viaje (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>A row for each trip: origin_id, destination_id and minutes.</source>
   <translation>Una fila por viaje: origin_id, destination_id y minutes.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Routing problems</source>
   <translation>Problemas de ruta</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_matrix.py" />
   <source>Places far from a road, and trips without a route.</source>
   <translation>Lugares lejos de una vía y viajes sin ruta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>&lt;h3&gt;Travel times&lt;/h3&gt; &lt;p&gt;Choose one source: an OpenStreetMap file, a download, a road layer or a ready matrix. With none, travel is right-angle distance at one speed, which is only a rough guide.&lt;/p&gt; &lt;p&gt;Each place joins its nearest usable road, and that way takes time too. Places far from a road and trips without a route are listed in the log and drawn in a layer of routing problems.&lt;/p&gt;</source>
   <translation>&lt;h3&gt;Tiempos de viaje&lt;/h3&gt; &lt;p&gt;Elija una fuente: un archivo de OpenStreetMap, una descarga, una capa de vías o una matriz ya hecha. Sin ninguna, el viaje es por distancia en ángulo recto a una sola velocidad, que es solo orientativa.&lt;/p&gt; &lt;p&gt;Cada lugar se une a su vía utilizable más cercana, y ese tramo también lleva tiempo. Los lugares lejos de una vía y los viajes sin ruta se listan en el registro y se dibujan en una capa de problemas de ruta.&lt;/p&gt;</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Two-way</source>
   <translation>De doble sentido</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>One-way, as drawn</source>
   <translation>De sentido único, como se dibujaron</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>One-way, reversed</source>
   <translation>De sentido único, al revés</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Travel on: an OpenStreetMap file</source>
   <translation>Viajar por: un archivo de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>OpenStreetMap (*.osm *.bz2 *.pbf *.graphml *.xml);;All files (*.*)</source>
   <translation>OpenStreetMap (*.osm *.bz2 *.pbf *.graphml *.xml);;Todos los archivos (*.*)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>A .osm, .osm.bz2, .pbf or OSMnx .graphml file. Only its roads are used.</source>
   <translation>Un archivo .osm, .osm.bz2, .pbf o .graphml de OSMnx. Solo se usan sus vías.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>…or download OpenStreetMap roads for the area</source>
   <translation>…o descargar las vías de OpenStreetMap de la zona</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Sends the area's bounding box to a public server. The roads are kept for 30 days.</source>
   <translation>Envía el rectángulo de la zona a un servidor público. Las vías se guardan 30 días.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>…or a road layer</source>
   <translation>…o una capa de vías</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Lines join wherever they share a vertex, and not where they only cross.</source>
   <translation>Las líneas se unen donde comparten un vértice, no donde solo se cruzan.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Road speed field</source>
   <translation>Campo de velocidad de las vías</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>An empty or 0 speed is reported.</source>
   <translation>Se avisa de una velocidad vacía o 0.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Unit of the speed field</source>
   <translation>Unidad del campo de velocidad</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Only for that field.</source>
   <translation>Solo para ese campo.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Road one-way field</source>
   <translation>Campo de sentido único de las vías</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Values yes, no, -1; or F, T, B; or FT, TF, B, N. The first of each means one-way in the direction that the line is drawn.</source>
   <translation>Valores yes, no, -1; o F, T, B; o FT, TF, B, N. El primero de cada grupo significa sentido único en la dirección en que se dibujó la línea.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>…or a ready matrix (minutes)</source>
   <translation>…o una matriz ya hecha (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>A row for each trip, with origin_id, destination_id and minutes. Leave the minutes empty where there is no route.</source>
   <translation>Una fila por viaje, con origin_id, destination_id y minutes. Deje los minutos vacíos donde no haya ruta.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Speed where none is known (km/h)</source>
   <translation>Velocidad donde no se conoce (km/h)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>For right-angle travel, and for a road that has no speed.</source>
   <translation>Para el viaje en ángulo recto y para una vía sin velocidad.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Road driving time field (minutes)</source>
   <translation>Campo de tiempo de recorrido de las vías (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>The time to drive the whole feature. It is used in place of the speed.</source>
   <translation>El tiempo para recorrer toda la entidad. Se usa en lugar de la velocidad.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Field of roads that cannot be joined from the side</source>
   <translation>Campo de vías a las que no se accede por un lado</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Yes, true, 1 or "motorway" on motorways, bridges and tunnels, so that no trip starts or ends on them.</source>
   <translation>Yes, true, 1 o "motorway" en autopistas, puentes y túneles, para que ningún viaje empiece ni termine en ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Roads without a one-way value are</source>
   <translation>Las vías sin valor de sentido son</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>For a road layer.</source>
   <translation>Para una capa de vías.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Matrix field: {default}</source>
   <translation>Campo de la matriz: {default}</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>The default is "{default}".</source>
   <translation>Por defecto, "{default}".</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Speed to and from the nearest road (km/h)</source>
   <translation>Velocidad hacia y desde la vía más cercana (km/h)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>In a straight line. The default is the speed where none is known.</source>
   <translation>En línea recta. Por defecto, la velocidad donde no se conoce.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Report places further from a road than (metres)</source>
   <translation>Avisar de lugares a más de esta distancia de una vía (metros)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>They still get travel times.</source>
   <translation>Aun así reciben tiempos de viaje.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Give no travel time further from a road than (metres)</source>
   <translation>No dar tiempo de viaje a más de esta distancia de una vía (metros)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Such places, islands for instance, are reported as unreachable.</source>
   <translation>Esos lugares, por ejemplo islas, se notifican como inaccesibles.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Server for the download (Overpass API)</source>
   <translation>Servidor para la descarga (Overpass API)</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>The address of an Overpass interpreter.</source>
   <translation>La dirección de un intérprete Overpass.</translation>
  </message>
  <message>
   <location filename="../plugin/algorithms/travel_source.py" />
   <source>Choose only one source of travel times, not {listed}.</source>
   <translation>Elija una sola fuente de tiempos de viaje, no {listed}.</translation>
  </message>
  <message>
   <location filename="../plugin/background.py" />
   <source>The computer ran out of memory. Close other programs, or model a smaller area.</source>
   <translation>El equipo se quedó sin memoria. Cierre otros programas o modele una zona menor.</translation>
  </message>
  <message>
   <location filename="../plugin/background.py" />
   <source>A Python package is installed but does not load: {error}. Reinstall it.</source>
   <translation>Un paquete de Python está instalado pero no se carga: {error}. Reinstálelo.</translation>
  </message>
  <message>
   <location filename="../plugin/background.py" />
   <source>This is a fault in Hypercube Planner. Please report it with these lines:
{details}</source>
   <translation>Es un fallo de Hypercube Planner. Notifíquelo, por favor, con estas líneas:
{details}</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>Try again later, set another server under Advanced, or use an OpenStreetMap file.</source>
   <translation>Inténtelo más tarde, indique otro servidor en Parámetros avanzados o use un archivo de OpenStreetMap.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>Layer "{name}" is empty, or its coordinate reference system (CRS) is missing or wrong, so the area to download is unknown. See Layer Properties &gt; Source.</source>
   <translation>La capa "{name}" está vacía, o su sistema de referencia de coordenadas (SRC) falta o es incorrecto, así que se desconoce la zona que descargar. Vea Propiedades de la capa &gt; Fuente.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>The layers span {area:,.0f} km², and at most {largest_km2:,} km² of roads can be downloaded. Look for stray features, or use an OpenStreetMap file.</source>
   <translation>Las capas abarcan {area:,.0f} km², y se pueden descargar como máximo {largest_km2:,} km² de vías. Busque entidades sueltas o use un archivo de OpenStreetMap.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>The server "{server}" must start with https:// or http://.</source>
   <translation>El servidor "{server}" debe empezar por https:// o http://.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>Using the roads downloaded on {day}. Delete {path} to renew them.</source>
   <translation>Se usan las vías descargadas el {day}. Elimine {path} para renovarlas.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>Downloading roads from {host}…</source>
   <translation>Descargando vías de {host}…</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>The download failed ({fault}). Trying again in {pause:g} seconds.</source>
   <translation>La descarga falló ({fault}). Nuevo intento en {pause:g} segundos.</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>The roads could not be downloaded: {fault}. {way_out}</source>
   <translation>No se pudieron descargar las vías: {fault}. {way_out}</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>the server answered with status {status}</source>
   <translation>el servidor respondió con el estado {status}</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>no reply</source>
   <translation>sin respuesta</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>the reply holds no roads</source>
   <translation>la respuesta no contiene vías</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>the reply is incomplete, or is not OpenStreetMap data</source>
   <translation>la respuesta está incompleta o no son datos de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../plugin/download.py" />
   <source>The roads could not be saved as "{path}": {error}</source>
   <translation>No se pudieron guardar las vías como "{path}": {error}</translation>
  </message>
  <message>
   <location filename="../plugin/features.py" />
   <source>Cancelled. The output is incomplete: do not use it.</source>
   <translation>Cancelado. La salida está incompleta: no la use.</translation>
  </message>
  <message>
   <location filename="../plugin/features.py" />
   <source>Row {at} was not written: {lasterror}</source>
   <translation>No se escribió la fila {at}: {lasterror}</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>Download and install {names}?

They go in {target}. Nothing that QGIS or other plugins use is changed, and deleting that folder undoes it.</source>
   <translation>¿Descargar e instalar {names}?

Van a {target}. No se cambia nada de lo que usan QGIS u otros complementos, y al eliminar esa carpeta se deshace.</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>On Linux, prefer your distribution's packages if they are new enough ({names}). Installing from here takes a few minutes, and needs {debian_tools}.</source>
   <translation>En Linux, prefiera los paquetes de su distribución si son lo bastante recientes ({names}). Instalar desde aquí tarda unos minutos y necesita {debian_tools}.</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>QGIS's Python was not found. Install the packages with QGIS's installer.</source>
   <translation>No se encontró el Python de QGIS. Instale los paquetes con el instalador de QGIS.</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>The install was cancelled. Nothing was changed.</source>
   <translation>La instalación se canceló. No se cambió nada.</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>On Debian or Ubuntu it needs {tools}.</source>
   <translation>En Debian o Ubuntu necesita {tools}.</translation>
  </message>
  <message>
   <location filename="../plugin/installer.py" />
   <source>The install failed, and nothing was changed.{hint}

{log}</source>
   <translation>La instalación falló y no se cambió nada.{hint}

{log}</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Try an example</source>
   <translation>Probar un ejemplo</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Evaluate a deployment…</source>
   <translation>Evaluar un despliegue…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Fit a plan to past calls…</source>
   <translation>Ajustar un plan a llamadas pasadas…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Build neighbourhoods…</source>
   <translation>Crear barrios…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Find better stations…</source>
   <translation>Buscar mejores bases…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Redraw districts…</source>
   <translation>Redibujar distritos…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Size the fleet…</source>
   <translation>Dimensionar la flota…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Compare two plans…</source>
   <translation>Comparar dos planes…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Print a map…</source>
   <translation>Imprimir un mapa…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Write a report…</source>
   <translation>Escribir un informe…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Travel time matrix…</source>
   <translation>Matriz de tiempos de viaje…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Install missing packages…</source>
   <translation>Instalar los paquetes que faltan…</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Planning desk</source>
   <translation>Mesa de planificación</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>Installing packages for {title}</source>
   <translation>Instalando paquetes para {title}</translation>
  </message>
  <message>
   <location filename="../plugin/main.py" />
   <source>The packages are installed, and the plugin is ready.</source>
   <translation>Los paquetes están instalados y el complemento está listo.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>The plot could not be written to "{path}": {error}.</source>
   <translation>No se pudo escribir el gráfico en "{path}": {error}.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Balance against travel</source>
   <translation>Equilibrio frente a viaje</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Districts that were found</source>
   <translation>Distritos hallados</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>The given plan</source>
   <translation>El plan dado</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>The new plan</source>
   <translation>El nuevo plan</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Change in mean travel (%)</source>
   <translation>Cambio en el viaje medio (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Busiest less least busy unit (points)</source>
   <translation>Diferencia entre unidades extremas (puntos)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Performance against the size of the fleet</source>
   <translation>Rendimiento según el tamaño de la flota</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Calls within {target_min:g} minutes (%)</source>
   <translation>Llamadas en {target_min:g} minutos o menos (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Highest workload (%)</source>
   <translation>Carga de trabajo máxima (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Misses the standard</source>
   <translation>Incumple el estándar</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Meets it</source>
   <translation>Lo cumple</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Units</source>
   <translation>Unidades</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Share of dispatches (%)</source>
   <translation>Proporción de despachos (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Time on calls (%)</source>
   <translation>Tiempo en llamadas (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Backtest: predicted against observed</source>
   <translation>Prueba retrospectiva: previsto frente a observado</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Always the closest</source>
   <translation>Siempre la más cercana</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Earlier period repeated</source>
   <translation>Periodo anterior repetido</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>The model</source>
   <translation>El modelo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Observed, by station</source>
   <translation>Observado, por base</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Predicted</source>
   <translation>Previsto</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Calls reached (%)</source>
   <translation>Llamadas alcanzadas (%)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/charts.py" />
   <source>Response (minutes)</source>
   <translation>Respuesta (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/classes.py" />
   <source>Up to {high:g}{unit}</source>
   <translation>Hasta {high:g}{unit}</translation>
  </message>
  <message>
   <location filename="../plugin/maps/classes.py" />
   <source>{low:g} to {high:g}{unit}</source>
   <translation>{low:g} a {high:g}{unit}</translation>
  </message>
  <message>
   <location filename="../plugin/maps/classes.py" />
   <source>Over {low:g}{unit}</source>
   <translation>Más de {low:g}{unit}</translation>
  </message>
  <message>
   <location filename="../plugin/maps/exporting.py" />
   <source>"{path}" must be in a folder that exists, and end {kinds}.</source>
   <translation>"{path}" debe estar en una carpeta que exista y terminar en {kinds}.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/exporting.py" />
   <source>"{path}" could not be written: {error}. Close it in other programs, check the free space, or choose another folder.</source>
   <translation>No se pudo escribir "{path}": {error}. Ciérrelo en otros programas, revise el espacio libre o elija otra carpeta.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/exporting.py" />
   <source>QGIS's export failed with code {code}</source>
   <translation>la exportación de QGIS falló con el código {code}</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>min</source>
   <translation>min</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>no change</source>
   <translation>sin cambio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>{change:+.1f} points</source>
   <translation>{change:+.1f} puntos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>9 calls in 10 are within</source>
   <translation>9 de cada 10 llamadas, en</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>Units are busy</source>
   <translation>Ocupación de las unidades</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>Calls that wait for a unit</source>
   <translation>Llamadas que esperan unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>Calls that get no unit</source>
   <translation>Llamadas sin unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/figures.py" />
   <source>{change} (noise)</source>
   <translation>{change} (ruido)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Units: share of time busy</source>
   <translation>Unidades: tiempo ocupadas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>What changed</source>
   <translation>Qué cambió</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Beats</source>
   <translation>Sectores</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Districts: who is sent first</source>
   <translation>Distritos: quién va primero</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Who answers where (wider: more calls)</source>
   <translation>Quién atiende dónde (más ancho: más llamadas)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Roads</source>
   <translation>Vías</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Mean travel time</source>
   <translation>Tiempo medio de viaje</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Curve</source>
   <translation>Curva</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Run cards</source>
   <translation>Listas de despacho</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Summary</source>
   <translation>Resumen</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Results by type of call</source>
   <translation>Resultados por tipo de llamada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Results by neighbourhood and type of call</source>
   <translation>Resultados por barrio y tipo de llamada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Results by period</source>
   <translation>Resultados por periodo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Results by station and period</source>
   <translation>Resultados por base y periodo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Results by neighbourhood and period</source>
   <translation>Resultados por barrio y periodo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Backtest</source>
   <translation>Prueba retrospectiva</translation>
  </message>
  <message>
   <location filename="../plugin/maps/loading.py" />
   <source>Backtest by station</source>
   <translation>Prueba retrospectiva por base</translation>
  </message>
  <message>
   <location filename="../plugin/maps/paper.py" />
   <source>km</source>
   <translation>km</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>Workload of the {count} busiest stations</source>
   <translation>Carga de las {count} bases más ocupadas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>Workload: share of time busy</source>
   <translation>Carga de trabajo: tiempo ocupada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>Calls by travel time (minutes)</source>
   <translation>Llamadas por tiempo de viaje (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>Calls reached, by minutes</source>
   <translation>Llamadas alcanzadas, por minutos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>This plan</source>
   <translation>Este plan</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>If units were always free</source>
   <translation>Con unidades siempre libres</translation>
  </message>
  <message>
   <location filename="../plugin/maps/plots.py" />
   <source>target</source>
   <translation>meta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>No unit can reach it</source>
   <translation>Ninguna unidad llega</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>No unit in service</source>
   <translation>Sin unidad en servicio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Centre of a beat</source>
   <translation>Centro de un sector</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Station</source>
   <translation>Base</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Station without a unit</source>
   <translation>Base sin unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>{share} busy</source>
   <translation>{share} ocupada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>From the unit sent first</source>
   <translation>De la unidad que va primero</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Backup for over {share:.0%} of calls</source>
   <translation>Apoyo en más del {share:.0%} de llamadas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>A unit moves</source>
   <translation>Se traslada una unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Gains units</source>
   <translation>Gana unidades</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Loses units</source>
   <translation>Pierde unidades</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Now in another district</source>
   <translation>Ahora en otro distrito</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>{size} faster</source>
   <translation>{size} más rápido</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>{size} slower</source>
   <translation>{size} más lento</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>More calls get a unit</source>
   <translation>Más llamadas reciben unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Fewer calls get a unit</source>
   <translation>Menos llamadas reciben unidad</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>No change</source>
   <translation>Sin cambio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Within the noise</source>
   <translation>Dentro del ruido</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Less busy</source>
   <translation>Menos ocupada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Busier</source>
   <translation>Más ocupada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Opened</source>
   <translation>Abierta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Closed</source>
   <translation>Cerrada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>70 km/h or faster</source>
   <translation>70 km/h o más</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Slower</source>
   <translation>Más lentas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Far from a road</source>
   <translation>Lejos de una vía</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>Too far from a road</source>
   <translation>Demasiado lejos de una vía</translation>
  </message>
  <message>
   <location filename="../plugin/maps/renderers.py" />
   <source>No route</source>
   <translation>Sin ruta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Blue neighbourhoods are reached sooner than in the baseline, and red ones later.</source>
   <translation>A los barrios azules se llega antes que en la referencia, y a los rojos después.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>The mean time from a call until the first unit arrives, allowing for busy units.</source>
   <translation>El tiempo medio desde una llamada hasta que llega la primera unidad, contando con las unidades ocupadas.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Blue neighbourhoods meet the standard, and red ones miss it.</source>
   <translation>Los barrios azules cumplen el estándar, y los rojos no.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Each district is coloured by how busy its station's units are.</source>
   <translation>Cada distrito se colorea según lo ocupadas que están las unidades de su base.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>A station's district is where its units are sent first.</source>
   <translation>El distrito de una base es adonde sus unidades se envían primero.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Lines join each neighbourhood to the stations that answer most of its calls.</source>
   <translation>Las líneas unen cada barrio con las bases que atienden la mayoría de sus llamadas.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>These are long-run averages from a queueing model, not a record of real calls. Do not rely on them for hours that are much busier or quieter than assumed, for major incidents, or if units often move up to cover for each other. Calls are placed at one point in each neighbourhood, so large neighbourhoods hide some travel.</source>
   <translation>Son promedios a largo plazo de un modelo de colas, no un registro de llamadas reales. No confíe en ellos para horas con mucha más o mucha menos actividad de la supuesta, para incidentes graves, ni si las unidades se desplazan a menudo para cubrirse entre sí. Las llamadas se sitúan en un solo punto de cada barrio, así que los barrios grandes ocultan parte del viaje.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Made with Hypercube Planner.</source>
   <translation>Hecho con Hypercube Planner.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Data: {credits}.</source>
   <translation>Datos: {credits}.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>en</source>
   <translation>es</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Maps</source>
   <translation>Mapas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Response times and workloads</source>
   <translation>Tiempos de respuesta y cargas de trabajo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Assumptions</source>
   <translation>Supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>When not to trust these figures</source>
   <translation>Cuándo no fiarse de estas cifras</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Changes are against "{baseline}".</source>
   <translation>Los cambios son respecto a "{baseline}".</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Check these before you act</source>
   <translation>Revise esto antes de actuar</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Within the target</source>
   <translation>Dentro de la meta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Workload</source>
   <translation>Carga de trabajo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Share of dispatches</source>
   <translation>Proporción de despachos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Mean travel</source>
   <translation>Viaje medio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Sent beyond its district</source>
   <translation>Enviada fuera de su distrito</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Change</source>
   <translation>Cambio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Stations</source>
   <translation>Bases</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Period</source>
   <translation>Periodo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Types of call</source>
   <translation>Tipos de llamada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Type</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Neighbourhood</source>
   <translation>Barrio</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>District</source>
   <translation>Distrito</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>The slowest neighbourhoods</source>
   <translation>Los barrios más lentos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Dispatches on the wrong station</source>
   <translation>Despachos en la base equivocada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Mean error in a workload</source>
   <translation>Error medio en una carga de trabajo</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>A plan was fitted on the earlier calls alone, and is set against the later ones.</source>
   <translation>Se ajustó un plan solo con las llamadas anteriores, y se contrasta con las posteriores.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/report.py" />
   <source>Predicted against observed</source>
   <translation>Previsto frente a observado</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>{theme}, against "{baseline}"</source>
   <translation>{theme}, respecto a "{baseline}"</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>{theme}: the district of {station}</source>
   <translation>{theme}: el distrito de {station}</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>Warnings: {count}. Read them in the plan's report.</source>
   <translation>Avisos: {count}. Léalos en el informe del plan.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>Neighbourhoods beyond the map: {count}, with {share} of the calls. The figures include them.</source>
   <translation>Barrios fuera del mapa: {count}, con {share} de las llamadas. Las cifras los incluyen.</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>After</source>
   <translation>Después</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>Atlas pages</source>
   <translation>Páginas del atlas</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>In this district</source>
   <translation>En este distrito</translation>
  </message>
  <message>
   <location filename="../plugin/maps/sheets.py" />
   <source>Key figures</source>
   <translation>Cifras clave</translation>
  </message>
  <message>
   <location filename="../plugin/maps/styles.py" />
   <source>Beat</source>
   <translation>Sector</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Response time</source>
   <translation>Tiempo de respuesta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Share within the target</source>
   <translation>Proporción dentro de la meta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Districts</source>
   <translation>Distritos</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Dispatch flows</source>
   <translation>Flujos de despacho</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Who gains and who loses</source>
   <translation>Quién gana y quién pierde</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Dispatches (wider: more calls)</source>
   <translation>Despachos (más ancho: más llamadas)</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>District: who is sent first</source>
   <translation>Distrito: quién va primero</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Mean response time</source>
   <translation>Tiempo medio de respuesta</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Share of time busy</source>
   <translation>Proporción del tiempo ocupada</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Calls with travel within {minutes:g} min</source>
   <translation>Llamadas con viaje de hasta {minutes:g} min</translation>
  </message>
  <message>
   <location filename="../plugin/maps/themes.py" />
   <source>Calls reached within {minutes:g} min</source>
   <translation>Llamadas alcanzadas en {minutes:g} min</translation>
  </message>
  <message>
   <location filename="../plugin/maps/workbook.py" />
   <source>GDAL could not make a workbook</source>
   <translation>GDAL no pudo crear un libro de cálculo</translation>
  </message>
  <message>
   <location filename="../plugin/packages.py" />
   <source>({found} is too old)</source>
   <translation>({found} es demasiado antigua)</translation>
  </message>
  <message>
   <location filename="../plugin/packages.py" />
   <source>Hypercube Planner needs these Python packages, or newer: {names}.</source>
   <translation>Hypercube Planner necesita estos paquetes de Python, o más recientes: {names}.</translation>
  </message>
  <message>
   <location filename="../plugin/packages.py" />
   <source>{text} Replacing a package that QGIS uses could break it, so update QGIS or your system, or remove the old package.</source>
   <translation>{text} Sustituir un paquete que usa QGIS podría estropearlo, así que actualice QGIS o su sistema, o quite el paquete antiguo.</translation>
  </message>
  <message>
   <location filename="../plugin/packages.py" />
   <source>{text} Choose Plugins &gt; Hypercube Planner &gt; Install missing packages.</source>
   <translation>{text} Elija Complementos &gt; Hypercube Planner &gt; Instalar los paquetes que faltan.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/commands.py" />
   <source>Export the map</source>
   <translation>Exportar el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/panel/commands.py" />
   <source>Open a plan</source>
   <translation>Abrir un plan</translation>
  </message>
  <message>
   <location filename="../plugin/panel/commands.py" />
   <source>Saved {files}</source>
   <translation>Guardado: {files}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/commands.py" />
   <source>Changes to {name}</source>
   <translation>Cambios en {name}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/desk.py" />
   <source>The project's list of scenarios is damaged. Open their plans again.</source>
   <translation>La lista de escenarios del proyecto está dañada. Abra de nuevo sus planes.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/desk.py" />
   <source>The plan stays at "{path}", since it could not be copied: {error}</source>
   <translation>El plan se queda en "{path}", pues no se pudo copiar: {error}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Station {name}</source>
   <translation>Base {name}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Busy {workload} of the time. Its trips average {travel}, and {outside} of them leave its district.</source>
   <translation>Ocupada {workload} del tiempo. Sus viajes duran {travel} de media, y {outside} salen de su distrito.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Goes to</source>
   <translation>Va a</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Share</source>
   <translation>Parte</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Neighbourhood {name}</source>
   <translation>Barrio {name}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Help arrives in {mean} on average, and within the target for {within} of calls. The closest station is {closest} away.</source>
   <translation>La ayuda llega en {mean} de media, y dentro de la meta en {within} de las llamadas. La base más cercana está a {closest}.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Who comes</source>
   <translation>Quién viene</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>The figures above are for the whole day.</source>
   <translation>Las cifras de arriba son de todo el día.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>Mean</source>
   <translation>Media</translation>
  </message>
  <message>
   <location filename="../plugin/panel/details.py" />
   <source>In time</source>
   <translation>A tiempo</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Set up</source>
   <translation>Preparar</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Today</source>
   <translation>Hoy</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Rename…</source>
   <translation>Cambiar nombre…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Make this the baseline</source>
   <translation>Usar como referencia</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Let the closest unit go everywhere</source>
   <translation>Que vaya siempre la unidad más cercana</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Open a plan…</source>
   <translation>Abrir un plan…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Take off the desk</source>
   <translation>Quitar de la mesa</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Better stations</source>
   <translation>Mejores bases</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>New districts</source>
   <translation>Nuevos distritos</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Fewest units</source>
   <translation>Mínimo de unidades</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Report and spreadsheet…</source>
   <translation>Informe y hoja de cálculo…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Other maps, or an atlas…</source>
   <translation>Otros mapas, o un atlas…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Differences from the baseline…</source>
   <translation>Diferencias con la referencia…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Add the plan's layers to the project</source>
   <translation>Añadir las capas del plan al proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Fitted plan</source>
   <translation>Plan ajustado</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Scenario {number}</source>
   <translation>Escenario {number}</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Save as a scenario</source>
   <translation>Guardar como escenario</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Rename</source>
   <translation>Cambiar nombre</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Name of the scenario</source>
   <translation>Nombre del escenario</translation>
  </message>
  <message>
   <location filename="../plugin/panel/dock.py" />
   <source>Save the changes as a scenario first.</source>
   <translation>Guarde antes los cambios como escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Inspect or move</source>
   <translation>Inspeccionar o mover</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Drag a station to move it. Click a station or a neighbourhood to inspect it.</source>
   <translation>Arrastre una base para moverla. Haga clic en una base o un barrio para inspeccionarlos.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Add a unit</source>
   <translation>Añadir una unidad</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Click a station to add a unit there, or anywhere else to open a new one.</source>
   <translation>Haga clic en una base para añadirle una unidad, o en otro lugar para abrir una nueva.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Remove a unit</source>
   <translation>Quitar una unidad</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Click a station to remove one of its units.</source>
   <translation>Haga clic en una base para quitarle una unidad.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Paint a district</source>
   <translation>Pintar un distrito</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Click a station, and then drag over the neighbourhoods that it should go to first.</source>
   <translation>Haga clic en una base y arrastre sobre los barrios a los que debe ir primero.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/map_tools.py" />
   <source>Drag over neighbourhoods to give them to "{station}", or click another station.</source>
   <translation>Arrastre sobre los barrios para asignarlos a "{station}", o haga clic en otra base.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>What the map shows</source>
   <translation>Lo que muestra el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Undo</source>
   <translation>Deshacer</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Redo</source>
   <translation>Rehacer</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Save as a scenario…</source>
   <translation>Guardar como escenario…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Export map…</source>
   <translation>Exportar mapa…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Scenarios</source>
   <translation>Escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Publish</source>
   <translation>Publicar</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>{name} (baseline)</source>
   <translation>{name} (referencia)</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Working… These figures are out of date.</source>
   <translation>Calculando… Estas cifras están desactualizadas.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Working…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Quick estimate. The accurate answer is on its way…</source>
   <translation>Estimación rápida. El resultado preciso está en camino…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>This is the baseline. Change something to see who gains.</source>
   <translation>Esta es la referencia. Cambie algo para ver quién gana.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/results_page.py" />
   <source>Warnings: {count}. Read them below the charts.</source>
   <translation>Avisos: {count}. Léalos bajo los gráficos.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Name or id</source>
   <translation>Nombre o id</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Spread calls by</source>
   <translation>Repartir llamadas por</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Units at each</source>
   <translation>Unidades en cada una</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Speed</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>One-way</source>
   <translation>Sentido único</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Download from OpenStreetMap</source>
   <translation>Descargar de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>A road layer</source>
   <translation>Una capa de vías</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>An OpenStreetMap file</source>
   <translation>Un archivo de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>No roads (a rough guide)</source>
   <translation>Sin vías (orientativo)</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Start from a log of calls…</source>
   <translation>Partir de un registro de llamadas…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Run</source>
   <translation>Ejecutar</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>More options…</source>
   <translation>Más opciones…</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>1. Neighbourhoods, such as census tracts</source>
   <translation>1. Barrios, como secciones censales</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>2. Stations</source>
   <translation>2. Bases</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>4. Calls</source>
   <translation>4. Llamadas</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>A year's calls divided by 8,760 is the average.</source>
   <translation>Las llamadas de un año entre 8760 dan la media.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>From arriving until free again at the station.</source>
   <translation>Desde que llega hasta que vuelve a estar libre en la base.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Target (minutes)</source>
   <translation>Meta (minutos)</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>3. Roads</source>
   <translation>3. Vías</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Speeds are in</source>
   <translation>Velocidades en</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Choose a layer of neighbourhoods, or try the example.</source>
   <translation>Elija una capa de barrios o pruebe el ejemplo.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Choose a layer of stations.</source>
   <translation>Elija una capa de bases.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Choose the roads.</source>
   <translation>Elija las vías.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>The layers will be checked as it runs.</source>
   <translation>Las capas se comprobarán al ejecutar.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Type the calls per hour, and both times.</source>
   <translation>Escriba las llamadas por hora y ambos tiempos.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>Units: {count}. They would be busy {load} of the time, before travel is added.</source>
   <translation>Unidades: {count}. Estarían ocupadas {load} del tiempo, antes de sumar el viaje.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>They cannot keep up. Check the figures, or let calls be passed on under More options.</source>
   <translation>No dan abasto. Revise las cifras, o permita derivar llamadas en Más opciones.</translation>
  </message>
  <message>
   <location filename="../plugin/panel/setup_page.py" />
   <source>With travel, many calls will wait.</source>
   <translation>Con el viaje, muchas llamadas esperarán.</translation>
  </message>
 </context>
</TS>
