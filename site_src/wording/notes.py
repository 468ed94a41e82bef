"""The toolbar's calculation note and case files."""

from mechweb.language import Text

WORDS = {
    "note": Text("Calculation note", "Note de calcul"),
    "noteTitle": Text("Title", "Titre"),
    "noteAuthor": Text("Author", "Auteur"),
    "notePrint": Text("View and print", "Afficher et imprimer"),
    "noteDownload": Text("Download:", "Télécharger :"),
    "noteNeedsResult": Text(
        "A note needs a result: correct the marked input.",
        "Pas de note sans résultat : corrigez la donnée signalée.",
    ),
    "noteBlocked": Text(
        "The browser did not open a new tab. Download the HTML file, and print that.",
        "Le navigateur n'a pas ouvert d'onglet. Téléchargez le fichier HTML et imprimez-le.",
    ),
    "noteFailed": Text(
        "The file could not be prepared. Check the connection, and try again.",
        "Le fichier n'a pas pu être préparé. Vérifiez la connexion, puis réessayez.",
    ),
    "caseOpen": Text("Open…", "Ouvrir…"),
    "caseOpenHint": Text("Open a case file", "Ouvrir un fichier de cas"),
    "caseSave": Text("Save", "Enregistrer"),
    "caseSaveHint": Text("Save as a case file", "Enregistrer dans un fichier de cas"),
    "caseRefused": Text("{name} was not opened.", "{name} n'a pas été ouvert."),
}
