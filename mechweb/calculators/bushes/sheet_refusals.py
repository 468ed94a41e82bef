"""Why a sheet of rubber tests cannot be read."""

from ...language import Text

AT_LINE = Text("Line {line}. {why}", "Ligne {line}. {why}")
_NOT_TEXT = Text(
    "This is not a table of text. Save the sheet as CSV, or paste its cells.",
    "Ceci n'est pas un tableau de texte. Enregistrez la feuille en CSV, ou collez ses cellules.",
)
UNREADABLE = {
    "not-text": _NOT_TEXT,
    "line-too-long": _NOT_TEXT,
    "unclosed-quote": Text(
        "A quotation mark opens a cell and is never closed. Remove it.",
        "Un guillemet ouvre une cellule sans jamais la fermer. Retirez-le.",
    ),
}
NO_DATA = Text(
    "No measurement was found. Paste a column of stretch or strain and a column of stress, under "
    "their headings.",
    "Aucune mesure n'a été trouvée. Collez une colonne d'élongation ou de déformation et une "
    "colonne de contrainte, sous leurs en-têtes.",
)
NO_HEADING = Text(
    "With no headings that name a stretch or a strain, and a stress, each row must hold just "
    "these two numbers. Add headings such as “stretch” and “stress [MPa]”.",
    "Sans en-têtes désignant une élongation ou une déformation, et une contrainte, chaque ligne "
    "ne doit contenir que ces deux nombres. Ajoutez par exemple « élongation » et « contrainte "
    "[MPa] ».",
)
TOO_MANY_CELLS = Text(
    "There are more cells than headings. If the numbers have decimal commas, separate the columns "
    "with semicolons or tabs.",
    "Il y a plus de cellules que d'en-têtes. Si les nombres ont une virgule décimale, séparez les "
    "colonnes par des points-virgules ou des tabulations.",
)
NO_STRESS_UNIT = Text(
    "The stress has no unit. Choose one here, or write it in the heading: “stress [MPa]”.",
    "La contrainte n'a pas d'unité. Choisissez-la ici, ou écrivez-la dans l'en-tête : « "
    "contrainte [MPa] ».",
)
NO_MEASURE = Text(
    "Nothing says whether {value} is a stretch (1 at rest) or a strain (0 at rest). Choose here.",
    "Rien ne dit si {value} est une élongation (1 au repos) ou une déformation (0 au repos). "
    "Choisissez ici.",
)
UNKNOWN_TEST = Text(
    "{name} is not a test that can be fitted. Write uniaxial, equibiaxial or pure shear.",
    "{name} n'est pas un essai exploitable ici. Écrivez uniaxial, équibiaxial ou cisaillement pur.",
)
UNNAMED_TESTS = Text(
    "There are several columns of stress, and their tests are not named. Write uniaxial, "
    "equibiaxial or pure shear above each, or choose one test for all.",
    "Il y a plusieurs colonnes de contrainte, sans nom d'essai. Écrivez uniaxial, équibiaxial ou "
    "cisaillement pur au-dessus de chacune, ou choisissez un essai commun.",
)
TWO_STRESSES = Text(
    "One stretch has several stresses for the same test. Keep one column of stress.",
    "Une élongation a plusieurs contraintes pour le même essai. Ne gardez qu'une colonne.",
)
IMPOSSIBLE_STRETCH = Text(
    "{value} gives a stretch of {stretch}, which no rubber reaches. If the column is a strain, "
    "head it “strain”, or “strain [%]” for percentages.",
    "{value} donne une élongation de {stretch}, qu'aucun caoutchouc n'atteint. Si la colonne est "
    "une déformation, intitulez-la « déformation », ou « déformation [%] » pour des pourcentages.",
)
OPPOSITE_SIGNS = Text(
    "The sign of the stress contradicts the stretch of {stretch}. A stretch is 1 at rest and a "
    "strain 0; a compressive stress is negative.",
    "Le signe de la contrainte contredit l'élongation de {stretch}. Au repos, une élongation vaut "
    "1 et une déformation 0 ; une contrainte de compression est négative.",
)
POINT_AMONG_COMMAS = Text(
    "The other numbers have decimal commas, so the point in {value} may mark thousands. Remove "
    "it, or make it a comma.",
    "Les autres nombres ont une virgule décimale : le point de {value} peut marquer les milliers. "
    "Retirez-le, ou remplacez-le par une virgule.",
)
